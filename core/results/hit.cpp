#include "core/results/hit.h"

#include <algorithm>

namespace peptail {

Ranking::Ranking(std::span<const Hit* const> hits)
    : by_discriminant_(std::ranges::all_of(hits, [](const Hit* hit) { return hit->discriminant.has_value(); })) {}

} // namespace peptail
