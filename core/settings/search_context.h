#pragma once

#include "core/database/peptide_index.h"
#include "core/scoring/rank_odds.h"
#include "core/settings/settings.h"
#include "core/statistics/evd/substitution_tags.h"
#include "core/statistics/saddlepoint/random_chains.h"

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
          chains_(std::make_shared<RandomChains>(*index_, settings_.fragment_tolerance)) {}
    /// For another instrument with the same fragment tolerance. The two share their tables.
    SearchContext(const SearchContext& like, const Instrument& instrument)
        : index_(like.index_), settings_(like.settings_.with(instrument)), rank_model_(like.rank_model_),
          chains_(like.chains_), tags_(like.tags_) {}

    const PeptideIndex& index() const { return *index_; }
    const SearchSettings& settings() const { return settings_; }
    const RankModel& rank_model() const { return rank_model_; }
    const RandomChains& chains() const { return *chains_; }

    /// Made when first asked for.
    const SubstitutionTags& substitution_tags() const {
        std::call_once(tags_->made, [this] { tags_->table.emplace(index_->amino_acid_masses()); });
        return *tags_->table;
    }

private:
    struct Tags {
        std::once_flag made;
        std::optional<SubstitutionTags> table;
    };

    std::shared_ptr<const PeptideIndex> index_;
    SearchSettings settings_;
    RankModel rank_model_;
    std::shared_ptr<const RandomChains> chains_;
    std::shared_ptr<Tags> tags_ = std::make_shared<Tags>();
};

} // namespace peptail
