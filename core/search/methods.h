#pragma once

#include "core/scoring/scorer.h"
#include "core/statistics/null_model.h"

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

std::unique_ptr<Scorer> make_scorer(const SearchContext& context);
std::unique_ptr<NullModel> make_null_model(const SearchContext& context);

} // namespace peptail
