#include "ui/plots/log_ticks.h"

#include <algorithm>
#include <cmath>

namespace peptail::ui {
namespace {

/// These multiples of every `stride`th power of ten.
std::vector<double> multiples_of_powers(double low, double high, int stride, std::initializer_list<int> multiples) {
    std::vector<double> values;
    const auto first = static_cast<int>(std::floor(std::log10(low) / stride)) * stride;
    for (int power = first; power <= std::log10(high) + 1e-9; power += stride) {
        for (const int multiple : multiples) {
            values.push_back(multiple * std::pow(10, power));
        }
    }
    return values;
}

std::vector<double> even_steps(double low, double high, int room) {
    const double least = (high - low) / (room + 1);
    const auto round_steps = multiples_of_powers(least, 10 * least, 1, {1, 2, 5});
    const double step = *std::ranges::lower_bound(round_steps, least);
    std::vector<double> values;
    for (int i = 0; i <= room + 2; ++i) {
        values.push_back((std::floor(low / step) + i) * step);
    }
    return values;
}

} // namespace

std::vector<Tick> log_ticks(double low, double high, int room) {
    if (!(low > 0 && high > low * (1 + 1e-9) && std::isfinite(high))) {
        return {};
    }
    const double decades = std::log10(high) - std::log10(low);
    const bool powers = decades >= 2;
    std::vector<double> values;
    if (powers) {
        values = multiples_of_powers(low, high, std::max(1, static_cast<int>(std::ceil(decades / (room + 1)))), {1});
    } else if (decades < 0.8) {
        values = even_steps(low, high, room);
    } else if (3 * decades <= room + 1) {
        values = multiples_of_powers(low, high, 1, {1, 2, 5});
    } else {
        values = multiples_of_powers(low, high, 1, {1, 3});
    }
    std::vector<Tick> ticks;
    for (const double value : values) {
        if (value >= low * (1 - 1e-12) && value <= high * (1 + 1e-12)) {
            ticks.push_back({value, powers ? QString::number(value, 'e', 0) : QString::number(value, 'g', 12)});
        }
    }
    return ticks;
}

} // namespace peptail::ui
