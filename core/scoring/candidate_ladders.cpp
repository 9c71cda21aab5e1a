#include "core/scoring/candidate_ladders.h"

#include "core/scoring/score_kernels.h"

#include <algorithm>
#include <array>

namespace peptail {

const LadderBlock& CandidateLadders::block(Candidate first) {
    Slot& slot = slots_[first / block_lanes % slot_count];
    if (slot.first != first) {
        slot.first = first;
        slot.block.clear();
        std::array<FixedMass, longest_peptide> masses;
        for (Candidate candidate = first; candidate < std::min(first + block_lanes, index_.size()); ++candidate) {
            if (index_.exists(candidate)) {
                const auto length = static_cast<std::size_t>(index_.residue_masses(candidate, masses.data()));
                slot.block.set(static_cast<int>(candidate - first), {masses.data(), length}, grid_);
            }
        }
    }
    return slot.block;
}

void CandidateLadders::score_promising(CandidateRange range, const SiteEvidence& evidence,
                                       std::vector<ScoredCandidate>& scored) {
    constexpr int shift = 3; // 15 mDa
    constexpr std::size_t fewest_blocks = 20;
    evidence.coarse_suffixes(shift, coarse_);
    std::vector<float> promises;
    for (Candidate first = range.first / block_lanes * block_lanes; first < range.last; first += block_lanes) {
        promises.push_back(best_suffix_sum(block(first), coarse_.cells(), shift));
    }
    auto ranked = promises;
    const auto cut = ranked.begin() + std::min(ranked.size() - 1, std::max(fewest_blocks, ranked.size() / 25));
    std::ranges::nth_element(ranked, cut, std::greater());
    auto promise = promises.begin();
    const auto score_if_promising = [&](const LadderBlock& ladders, BlockScores& scores) {
        *promise++ >= *cut ? evidence.score(ladders, scores) : scores.fill(0);
    };
    measure(range, score_if_promising, scored);
}

} // namespace peptail
