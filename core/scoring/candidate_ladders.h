#pragma once

#include "core/database/peptide_index.h"
#include "core/scoring/ladder.h"
#include "core/scoring/scorer.h"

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
        std::size_t count = scored.size();
        scored.resize(count + range.last - range.first);
        for (Candidate first = range.first / block_lanes * block_lanes; first < range.last; first += block_lanes) {
            const LadderBlock& ladders = block(first);
            measure(ladders, values);
            const Candidate end = std::min<Candidate>(range.last - first, block_lanes);
            for (Candidate lane = std::max(first, range.first) - first; lane < end; ++lane) {
                scored[count] = {first + lane, values[lane], ladders.totals[lane]};
                count += ladders.lengths[lane] != 0 ? 1 : 0;
            }
        }
        scored.resize(count);
    }

    void score(CandidateRange range, const Scorer& scorer, std::vector<ScoredCandidate>& scored) {
        measure(range, [&](const LadderBlock& ladders, BlockScores& scores) { scorer.score(ladders, scores); }, scored);
    }

    /// For a few candidates that stand apart. All must exist.
    void score(std::span<const Candidate> candidates, const Scorer& scorer, std::vector<ScoredCandidate>& scored);

private:
    static constexpr std::size_t slot_count = 8192;
    struct Slot {
        Candidate first = 1; ///< No block starts at 1
        LadderBlock block;
    };

    const LadderBlock& block(Candidate first);

    const PeptideIndex& index_;
    MassGrid grid_;
    std::vector<Slot> slots_;
    LadderBlock listed_;
};

} // namespace peptail
