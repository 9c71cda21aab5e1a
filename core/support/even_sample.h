#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace peptail {

/// Up to `most` of the positions from 0 to under `count`, evenly spaced and in ascending order.
inline std::vector<std::size_t> even_positions(std::size_t count, std::size_t most) {
    std::vector<std::size_t> positions(std::min(count, most));
    for (std::size_t i = 0; i < positions.size(); ++i) {
        positions[i] = i * count / positions.size();
    }
    return positions;
}

/// The indices at those positions.
inline std::vector<std::size_t> even_sample(std::span<const std::size_t> indices, std::size_t most) {
    auto sample = even_positions(indices.size(), most);
    std::ranges::transform(sample, sample.begin(), [&](std::size_t position) { return indices[position]; });
    return sample;
}

} // namespace peptail
