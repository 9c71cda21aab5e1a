#include "core/support/tails.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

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
    for (int i = 0; i < successes; ++i) {
        ln_term += std::log(static_cast<double>(trials - i) / (i + 1));
    }
    double ln_tail = ln_term;
    for (int j = successes; j < trials && ln_term > ln_tail - 36; ++j) {
        ln_term += std::log(p / (1 - p) * (trials - j) / (j + 1));
        ln_tail = ln_sum(ln_tail, ln_term);
    }
    return std::min(ln_tail, 0.0);
}

} // namespace peptail
