#pragma once

#include "tests/support.h"

#include <numbers>

namespace peptail::test {

/// Draws from the standard normal distribution.
struct NormalDraws {
    static double normal(Random& random) {
        const double radius = std::sqrt(-2 * std::log(1 - random.uniform()));
        return radius * std::cos(2 * std::numbers::pi * random.uniform());
    }
};

} // namespace peptail::test
