#pragma once

#include <optional>
#include <span>
#include <vector>

namespace peptail {

/// One protein's log₂ quantities in two conditions, less the missing ones.
struct TwoGroups {
    std::vector<double> first;
    std::vector<double> second;
};

struct Change {
    double log2_ratio = 0; ///< The second over the first
    double t = 0;
    double p_value = 1;
    double q_value = 1; ///< By Benjamini and Hochberg
};

/// The moderated t-test of limma (Smyth, 2004): each protein's variance is drawn towards a prior that all of them
/// give. A protein with fewer than two values in either group is not tested.
std::vector<std::optional<Change>> moderated_t_tests(std::span<const TwoGroups> proteins);

} // namespace peptail
