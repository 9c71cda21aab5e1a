#pragma once

#include "core/scoring/rank_features.h"

#include <string>
#include <string_view>
#include <vector>

namespace peptail {

/// The log-odds, at one resolution, that a cleavage is real and not chance. They add up over features and peaks.
struct RankOdds {
    float per_site = 0;
    /// One for each kind of ion and level, at weight_index().
    std::vector<float> weights = std::vector<float>(rank_ion_count * rank_level_names().size());

    static std::size_t weight_index(int ion, int level) { return level * rank_ion_count + ion; }
    float evidence(const PeakReading& reading) const {
        float sum = 0;
        for (const auto level : reading.levels) {
            sum += weights[weight_index(reading.ion, level)];
        }
        return sum;
    }
    bool operator==(const RankOdds&) const = default;
};

struct RankModel {
    RankOdds low_resolution;
    RankOdds high_resolution;

    bool operator==(const RankModel&) const = default;
};

/// The model in resources/rank-odds.tsv.
const RankModel& shipped_rank_model();

/// A versioned table, with weights to three decimals.
std::string to_text(const RankModel& model);
/// Throws std::invalid_argument.
RankModel parse_rank_model(std::string_view text);

} // namespace peptail
