#pragma once

#include "core/scoring/candidate_ladders.h"

#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

namespace peptail {

/// Bins `first` up to, but not including, `last`.
struct BinRange {
    std::size_t first = 0;
    std::size_t last = 0;

    std::size_t size() const { return last - first; }
};

struct Histogram {
    double origin = 0; ///< The lower edge of the first bin
    double width = 1;
    std::size_t total = 0;
    std::vector<std::uint32_t> counts;

    double edge(std::size_t bin) const { return origin + static_cast<double>(bin) * width; }
    double centre(std::size_t bin) const { return edge(bin) + width / 2; }
    double density(std::size_t bin) const { return counts[bin] / (static_cast<double>(total) * width); }

    /// The highest bin, after smoothing over its neighbours.
    std::size_t mode() const;
    /// The bins from `first` up to the gap at which chance scores run out. True hits lie beyond it.
    BinRange populated_from(std::size_t first) const;
    /// LDpdf
    std::vector<double> ln_densities(BinRange bins) const;
};

/// Bins the scores from `origin` up, with the given width.
Histogram make_histogram(std::span<const ScoredCandidate> scored, double origin, double width);

/// Chooses the bins from the scores' spread and number.
Histogram make_histogram(std::span<const ScoredCandidate> scored);

} // namespace peptail
