#pragma once

#include "core/scoring/ladder.h"
#include "core/scoring/paged_evidence.h"
#include "core/spectra/tolerance.h"

#include <array>
#include <cstdint>
#include <vector>

namespace peptail {

/// The grid that spectra are folded on.
inline MassGrid site_grid(Tolerance fragment_tolerance) {
    return is_low_resolution(fragment_tolerance) ? MassGrid::nominal() : MassGrid::fine();
}

/// Evidence for any cleavage whose prefix (or suffix) weighs `first` to `last` cells.
struct EvidenceWindow {
    bool on_prefix = true;
    std::int32_t first = 0;
    std::int32_t last = 0;
    float value = 0;
};

/// A spectrum folded onto the mass axis: a peptide's score is the sum, over its cleavage sites, of the evidence
/// for the prefix, the evidence for the suffix and a constant. The two axes stay apart so that each candidate is
/// folded at its own mass, whatever the error of the precursor.
class SiteEvidence {
public:
    /// `per_site` is the constant: the cost of a cleavage that nothing supports.
    void reset(std::int32_t heaviest_cells, float per_site);
    /// All must be added before any is used.
    void add(const EvidenceWindow& window) {
        (window.on_prefix ? prefix_ : suffix_).add(window.first, window.last, window.value);
        if (!prefix_.is_whole()) {
            windows_.push_back(window);
        }
    }
    /// The same for many, and quicker.
    void add_all(std::span<const EvidenceWindow> windows);
    /// The windows that were added, on the fine grid.
    std::span<const EvidenceWindow> windows() const { return windows_; }

    void score(const LadderBlock& block, BlockScores& scores) const;
    /// For one cleavage of a peptide of `total` cells.
    float at(std::int32_t prefix, std::int32_t total) const {
        return prefix <= 0 || prefix >= total ? 0 : prefix_[prefix] + suffix_[total - prefix] + per_site_;
    }

    /// On the nominal grid, the whole evidence f(m) for a cleavage at each prefix mass 0 < m < `total` of a peptide of
    /// `total` cells, with f(0) = 0. It lasts until the next call.
    std::span<const float> fold_dense(std::int32_t total) const;
    /// On the fine grid, the same less the constant, as disjoint prefix windows in ascending order. Elsewhere it is
    /// zero.
    void fold_sparse(std::int32_t total, std::vector<EvidenceWindow>& folded) const;

private:
    /// The same as score(), on the fine grid and without a constant.
    void score_sparse(const LadderBlock& block, BlockScores& scores) const;

    PagedEvidence prefix_;
    PagedEvidence suffix_;
    mutable std::array<std::vector<float>, 8> folds_; ///< Recent ones, by their total
    std::vector<EvidenceWindow> windows_;
    float per_site_ = 0;
};

} // namespace peptail
