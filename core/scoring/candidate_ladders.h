#pragma once

#include "core/database/peptide_index.h"
#include "core/scoring/ladder.h"
#include "core/scoring/scorer.h"
#include "core/scoring/site_evidence.h"

#include <algorithm>
#include <vector>

namespace peptail {

struct ScoredCandidate {
    Candidate candidate = 0;
    float score = 0;
    std::int32_t total = 0; ///< Its residues, in cells of the scorer's grid
};

/// The ladders of an index's candidates, made when first asked for. Recent ones are kept, so spectra that are
/// taken in order of mass share them. Each thread needs its own.
class CandidateLadders {
public:
    CandidateLadders(const PeptideIndex& index, MassGrid grid) : index_(index), grid_(grid), slots_(slot_count) {}

    const PeptideIndex& index() const { return index_; }

    /// Appends the range's candidates with the values that `measure(block, values)` gives them.
    template <class Measure>
    void measure(CandidateRange range, Measure measure, std::vector<ScoredCandidate>& scored) {
        BlockScores values{};
        for (Candidate first = range.first / block_lanes * block_lanes; first < range.last; first += block_lanes) {
            const LadderBlock& ladders = block(first);
            measure(ladders, values);
            const Candidate end = std::min<Candidate>(range.last - first, block_lanes);
            for (Candidate lane = std::max(first, range.first) - first; lane < end; ++lane) {
                if (ladders.lengths[lane] != 0) {
                    scored.push_back({first + lane, values[lane], ladders.totals[lane]});
                }
            }
        }
    }

    void score(CandidateRange range, const Scorer& scorer, std::vector<ScoredCandidate>& scored) {
        measure(range, [&](const LadderBlock& ladders, BlockScores& scores) { scorer.score(ladders, scores); }, scored);
    }

    /// For a wide range on the fine grid: scores only the 4% of the blocks whose C-terminal ions look best on a coarse
    /// grid, which is several times faster. The other candidates get a score of 0.
    void score_promising(CandidateRange range, const SiteEvidence& evidence, std::vector<ScoredCandidate>& scored);

private:
    static constexpr std::size_t slot_count = 4096;
    struct Slot {
        Candidate first = 1; ///< No block starts at 1
        LadderBlock block;
    };

    const LadderBlock& block(Candidate first);

    const PeptideIndex& index_;
    MassGrid grid_;
    std::vector<Slot> slots_;
    EvidenceTable coarse_;
};

} // namespace peptail
