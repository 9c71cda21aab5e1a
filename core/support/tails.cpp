#include "core/support/tails.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <utility>

namespace peptail {

double ln_sum(double a, double b) {
    const auto [low, high] = std::minmax(a, b);
    return std::isinf(low) ? high : high + std::log1p(std::exp(low - high));
}

double ln_normal_tail(double z) {
    if (z < 30) {
        return std::log(std::erfc(z / std::numbers::sqrt2) / 2);
    }
    const double inverse = 1 / (z * z); // The asymptotic series of Mills' ratio
    return -z * z / 2 - std::log(z * std::sqrt(2 * std::numbers::pi)) + std::log1p(inverse * (3 * inverse - 1));
}

double ln_binomial_tail(int trials, int successes, double p) {
    if (successes <= 0 || (p >= 1 && successes <= trials)) {
        return 0;
    }
    if (successes > trials || p <= 0) {
        return -std::numeric_limits<double>::infinity();
    }
    double ln_term = successes * std::log(p) + (trials - successes) * std::log1p(-p);
    // Products and sums are taken plainly, and their logarithms only before they could overflow.
    constexpr double largest = 1e200;
    double ways = 1;
    for (int i = 0; i < successes; ++i) {
        ways *= static_cast<double>(trials - i) / (i + 1);
        if (ways > largest || ways < 1 / largest) {
            ln_term += std::log(std::exchange(ways, 1));
        }
    }
    double term = 1;
    double sum = 1;
    for (int j = successes; j < trials && term > 1e-16 * sum; ++j) {
        term *= p / (1 - p) * (trials - j) / (j + 1);
        sum += term;
        if (sum > largest) {
            term /= sum;
            ln_term += std::log(std::exchange(sum, 1));
        }
    }
    const double ln_tail = ln_term + std::log(ways) + std::log(sum);
    return std::min(ln_tail, 0.0);
}

} // namespace peptail
