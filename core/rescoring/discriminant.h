#pragma once

#include <cstdint>
#include <span>
#include <stop_token>
#include <vector>

namespace peptail {

/// One column of evidence, with what its weight is believed to be before the run is seen.
struct Feature {
    std::vector<double> values; ///< One for each hit
    double prior_weight = 0;
    double prior_deviation = 1;
};

/// The hits of one spectrum, which compete with each other.
struct HitGroup {
    std::size_t first = 0;
    std::size_t count = 0;
    std::uint64_t hash = 0; ///< Decides its fold
};

/// For each hit, the log-odds f that it is right, from a model that saw none of its fold's labels.
///
/// No hit is known to be right, but wrong ones are targets and decoys equally often. So a spectrum's best hit is a
/// decoy with the chance 1/(2 + e^f), and f, linear in the features, is fitted to that. A small run leaves the
/// weights near their priors. Throws Cancelled.
std::vector<double> cross_validated_log_odds(std::span<const Feature> features, std::span<const HitGroup> groups,
                                             const std::vector<bool>& decoys, const std::stop_token& stop = {});

} // namespace peptail
