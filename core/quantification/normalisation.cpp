#include "core/quantification/normalisation.h"

#include "core/quantification/medians.h"

#include <cmath>

namespace peptail {
namespace {

/// The median of the values in and around the shortest interval that holds half of them.
double commonest_value(std::span<double> values) {
    constexpr std::size_t fewest_for_a_mode = 10;
    if (values.size() < fewest_for_a_mode) {
        return median_in_place(values);
    }
    std::ranges::sort(values);
    const std::size_t half = values.size() / 2;
    std::size_t first = 0;
    for (std::size_t i = 1; i + half < values.size(); ++i) {
        first = values[i + half] - values[i] < values[first + half] - values[first] ? i : first;
    }
    const double beyond = (values[first + half] - values[first]) / 2;
    return median_in_place({std::ranges::lower_bound(values, values[first] - beyond),
                            std::ranges::upper_bound(values, values[first + half] + beyond)});
}

} // namespace

// Each sample in turn is moved to the mean of the others. Against a median, a third of the ions of three samples would
// have a ratio of exactly 1, and that would be the commonest.
std::vector<std::optional<double>> normalising_factors(std::span<const Profile> ions, std::size_t samples) {
    constexpr int rounds = 5;
    constexpr std::size_t fewest_shared = 3;
    struct Level {
        double sum = 0; ///< Of the normalised logarithms
        int count = 0;
    };
    std::vector<Level> levels(ions.size());
    std::vector<std::vector<std::pair<std::size_t, double>>> logs(samples);
    for (std::size_t ion = 0; ion < ions.size(); ++ion) {
        for (std::size_t sample = 0; sample < samples; ++sample) {
            if (ions[ion][sample] > 0) {
                levels[ion].sum += logs[sample].emplace_back(ion, std::log(ions[ion][sample])).second;
                ++levels[ion].count;
            }
        }
    }
    std::vector<std::optional<double>> shifts(samples);
    std::vector<double> ratios;
    for (std::size_t step = 0; step < rounds * samples; ++step) {
        auto& own = logs[step % samples];
        ratios.clear();
        for (const auto& [ion, value] : own) {
            if (levels[ion].count > 1) {
                ratios.push_back((levels[ion].sum - value) / (levels[ion].count - 1) - value);
            }
        }
        if (ratios.size() >= fewest_shared) {
            const double change = commonest_value(ratios);
            shifts[step % samples] = shifts[step % samples].value_or(0) + change;
            for (auto& [ion, value] : own) {
                value += change;
                levels[ion].sum += change;
            }
        }
    }
    std::vector<double> known;
    for (const auto shift : shifts) {
        if (shift) {
            known.push_back(*shift);
        }
    }
    const double middle = known.empty() ? 0 : median_in_place(known);
    for (auto& shift : shifts) {
        shift = shift ? std::optional(std::exp(*shift - middle)) : std::nullopt;
    }
    return shifts;
}

} // namespace peptail
