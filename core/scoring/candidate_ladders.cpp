#include "core/scoring/candidate_ladders.h"

#include <algorithm>
#include <array>

namespace peptail {

const LadderBlock& CandidateLadders::block(Candidate first) {
    Slot& slot = slots_[first / block_lanes % slot_count];
    if (slot.first != first) {
        slot.first = first;
        const Candidate last = std::min(first + block_lanes, index_.size());
        int longest = 1;
        for (Candidate candidate = first; candidate < last; ++candidate) {
            longest = std::max<int>(longest, index_.span(candidate).length);
        }
        slot.block.clear();
        slot.block.prefixes.resize(static_cast<std::size_t>(longest - 1) * block_lanes);
        index_.for_each({first, last}, [&](Candidate candidate, auto residues) {
            slot.block.set(static_cast<int>(candidate - first), residues, grid_);
        });
    }
    return slot.block;
}

void CandidateLadders::score(std::span<const Candidate> candidates, const Scorer& scorer,
                             std::vector<ScoredCandidate>& scored) {
    for (const auto candidate : candidates) {
        index_.prefetch(candidate);
    }
    std::array<FixedMass, longest_peptide> masses;
    BlockScores scores{};
    for (std::size_t first = 0; first < candidates.size(); first += block_lanes) {
        const auto lanes = candidates.subspan(first, std::min<std::size_t>(block_lanes, candidates.size() - first));
        listed_.clear();
        for (int lane = 0; const auto candidate : lanes) {
            const auto length = static_cast<std::size_t>(index_.residue_masses(candidate, masses.data()));
            listed_.set(lane++, {masses.data(), length}, grid_);
        }
        scorer.score(listed_, scores);
        for (std::size_t lane = 0; lane < lanes.size(); ++lane) {
            scored.push_back({lanes[lane], scores[lane], listed_.totals[lane]});
        }
    }
}

} // namespace peptail
