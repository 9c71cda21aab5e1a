#pragma once

#include "core/scoring/scorer.h"
#include "core/statistics/null_model.h"

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

// The table of scores and null models, by the names that settings use.
namespace peptail {

class SearchContext;

std::vector<std::string> score_names();
/// With "auto" first.
std::vector<std::string> null_model_names();

/// The null models that suit a score, the usual one first.
std::vector<std::string> null_models_of(std::string_view score);

/// `wanted`, or the score's usual model for "auto". Throws SettingError, listing the valid pairs, if it does not suit.
std::string null_model_for(std::string_view score, std::string_view wanted);

/// How a pair's E-values did against random databases. docs/methods.md has the figures.
enum class Reliability : std::uint8_t { holds, cautious, bold, far_too_bold };
Reliability reliability_of(std::string_view score, std::string_view null_model);
/// What the user must be told of a pair, in a sentence of stored text; empty if its E-values hold.
std::string caveat_of(std::string_view score, std::string_view null_model);

std::unique_ptr<Scorer> make_scorer(const SearchContext& context);
std::unique_ptr<NullModel> make_null_model(const SearchContext& context);

} // namespace peptail
