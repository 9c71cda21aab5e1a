#include "core/prediction/similarity_index.h"

#include <cmath>

namespace peptail {
namespace {

double total_intensity(std::span<const Peak> peaks) {
    double total = 0;
    for (const auto& peak : peaks) {
        total += peak.intensity;
    }
    return total;
}

} // namespace

double similarity_index(std::span<const Peak> theoretical, std::span<const Peak> observed, Tolerance tolerance) {
    double shared = 0;
    auto seen = observed.begin();
    for (const auto& predicted : theoretical) {
        const auto distance = [&](const Peak& peak) { return std::abs(peak.mz - predicted.mz); };
        while (seen != observed.end() && seen + 1 != observed.end() && distance(seen[1]) <= distance(seen[0])) {
            ++seen;
        }
        if (seen != observed.end() && distance(*seen) <= tolerance.at(predicted.mz)) {
            shared += std::sqrt(static_cast<double>(predicted.intensity) * seen->intensity);
            ++seen;
        }
    }
    return shared > 0 ? shared / std::sqrt(total_intensity(theoretical) * total_intensity(observed)) : 0;
}

} // namespace peptail
