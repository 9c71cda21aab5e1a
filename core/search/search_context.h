#pragma once

#include "core/database/peptide_index.h"
#include "core/scoring/rank_odds.h"
#include "core/search/settings.h"
#include "core/statistics/random_chains.h"
#include "core/statistics/substitution_tags.h"

#include <memory>
#include <mutex>
#include <optional>

namespace peptail {

/// What the threads of a search share, and none of them changes.
class SearchContext {
public:
    SearchContext(std::shared_ptr<const PeptideIndex> index, SearchSettings settings,
                  RankModel rank_model = shipped_rank_model())
        : index_(std::move(index)), settings_(std::move(settings)), rank_model_(std::move(rank_model)),
          chains_(*index_, settings_.fragment_tolerance) {}

    const PeptideIndex& index() const { return *index_; }
    const SearchSettings& settings() const { return settings_; }
    const RankModel& rank_model() const { return rank_model_; }
    const RandomChains& chains() const { return chains_; }

    /// Made when first asked for.
    const SubstitutionTags& substitution_tags() const {
        std::call_once(tags_made_, [this] { tags_.emplace(index_->amino_acid_masses()); });
        return *tags_;
    }

private:
    std::shared_ptr<const PeptideIndex> index_;
    SearchSettings settings_;
    RankModel rank_model_;
    RandomChains chains_;
    mutable std::once_flag tags_made_;
    mutable std::optional<SubstitutionTags> tags_;
};

} // namespace peptail
