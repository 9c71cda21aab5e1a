#include "core/lessons/lesson_support.h"

#include "core/support/random.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace peptail {

void require(bool holds, const std::string& otherwise) {
    if (!holds) {
        throw std::runtime_error(otherwise);
    }
}

Peptide with_swaps(Peptide peptide, int swaps) {
    Random random(1);
    const auto movable = static_cast<std::uint32_t>(peptide.sequence.size() - 1);
    for (int swap = 0; swap < swaps && movable > 1; ++swap) {
        const auto a = static_cast<int>(random.below(movable));
        const auto b = static_cast<int>((a + 1 + random.below(movable - 1)) % movable);
        std::swap(peptide.sequence[a], peptide.sequence[b]);
        for (auto& modification : peptide.modifications) {
            if (modification.position == a) {
                modification.position = b;
            } else if (modification.position == b) {
                modification.position = a;
            }
        }
    }
    std::ranges::stable_sort(peptide.modifications, {}, &PlacedModification::position);
    return peptide;
}

} // namespace peptail
