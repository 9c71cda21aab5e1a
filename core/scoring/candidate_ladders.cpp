#include "core/scoring/candidate_ladders.h"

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

} // namespace peptail
