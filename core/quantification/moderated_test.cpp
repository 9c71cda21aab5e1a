#include "core/quantification/moderated_test.h"

#include "core/quantification/medians.h"

#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/digamma.hpp>
#include <boost/math/special_functions/trigamma.hpp>

#include <cmath>
#include <numeric>

namespace peptail {
namespace {

struct Variance {
    double value = 0;
    double freedom = 0;
};

double mean_of(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

Variance pooled_variance(const TwoGroups& groups) {
    double squares = 0;
    for (const auto* group : {&groups.first, &groups.second}) {
        const double mean = mean_of(*group);
        for (const double value : *group) {
            squares += (value - mean) * (value - mean);
        }
    }
    const auto freedom = static_cast<double>(groups.first.size() + groups.second.size() - 2);
    return {squares / freedom, freedom};
}

/// By bisection, since trigamma falls steadily.
double inverse_trigamma(double value, double most) {
    double low = 1e-3;
    double high = most;
    for (int step = 0; step < 60; ++step) {
        const double middle = std::sqrt(low * high);
        (boost::math::trigamma(middle) > value ? low : high) = middle;
    }
    return high;
}

/// Smyth's Section 6.2: the moments of the log variances are those of a scaled F distribution. The prior is never
/// surer than all the proteins together.
Variance prior_of(std::span<const Variance> variances) {
    if (variances.size() < 3) {
        return {};
    }
    std::vector<double> logs(variances.size());
    std::ranges::transform(variances, logs.begin(), &Variance::value);
    const double least = std::max(1e-5 * median_in_place(logs), 1e-12);
    double expected_spread = 0;
    double freedom = 0;
    for (std::size_t i = 0; i < logs.size(); ++i) {
        const double half = variances[i].freedom / 2;
        logs[i] = std::log(std::max(variances[i].value, least)) - boost::math::digamma(half) + std::log(half);
        expected_spread += boost::math::trigamma(half) / static_cast<double>(logs.size());
        freedom += variances[i].freedom;
    }
    const double mean = mean_of(logs);
    double spread = 0;
    for (const double value : logs) {
        spread += (value - mean) * (value - mean) / static_cast<double>(logs.size() - 1);
    }
    const double half = inverse_trigamma(spread - expected_spread, freedom / 2);
    return {std::exp(mean + boost::math::digamma(half) - std::log(half)), 2 * half};
}

} // namespace

std::vector<std::optional<Change>> moderated_t_tests(std::span<const TwoGroups> proteins) {
    std::vector<std::size_t> tested;
    std::vector<Variance> variances;
    for (std::size_t i = 0; i < proteins.size(); ++i) {
        if (std::min(proteins[i].first.size(), proteins[i].second.size()) >= 2) {
            tested.push_back(i);
            variances.push_back(pooled_variance(proteins[i]));
        }
    }
    const auto prior = prior_of(variances);
    std::vector<std::optional<Change>> changes(proteins.size());
    for (std::size_t i = 0; i < tested.size(); ++i) {
        const auto& [first, second] = proteins[tested[i]];
        const double freedom = prior.freedom + variances[i].freedom;
        const double variance = (prior.freedom * prior.value + variances[i].freedom * variances[i].value) / freedom;
        const double share = 1 / static_cast<double>(first.size()) + 1 / static_cast<double>(second.size());
        const double ratio = mean_of(second) - mean_of(first);
        const double t = ratio / std::sqrt(std::max(variance, 1e-12) * share);
        const double p_value = 2 * cdf(complement(boost::math::students_t(freedom), std::abs(t)));
        changes[tested[i]] = {ratio, t, p_value};
    }
    std::ranges::stable_sort(tested, {}, [&](std::size_t i) { return changes[i]->p_value; });
    double q_value = 1;
    for (auto rank = tested.size(); rank > 0; --rank) {
        auto& change = *changes[tested[rank - 1]];
        q_value = std::min(q_value, change.p_value * static_cast<double>(tested.size()) / static_cast<double>(rank));
        change.q_value = q_value;
    }
    return changes;
}

} // namespace peptail
