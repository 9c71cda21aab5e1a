#pragma once

#include "core/scoring/evidence_table.h"
#include "core/scoring/ladder.h"
#include "core/spectra/tolerance.h"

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
    void add(const EvidenceWindow& window);

    void score(const LadderBlock& block, BlockScores& scores) const;

    /// Fills `table` with the suffix evidence alone, in bins of 2^`shift` cells. Being small, it is quick to read.
    void coarse_suffixes(int shift, EvidenceTable& table) const;

    /// The whole evidence f(m) for a cleavage at each prefix mass m < `total` of a peptide of `total` cells.
    void fold_dense(std::int32_t total, std::vector<double>& evidence) const;
    /// The same less the constant, as disjoint prefix windows in ascending order. Elsewhere it is zero.
    void fold_sparse(std::int32_t total, std::vector<EvidenceWindow>& folded) const;

private:
    EvidenceTable prefix_;
    EvidenceTable suffix_;
    std::vector<EvidenceWindow> windows_;
    float per_site_ = 0;
};

} // namespace peptail
