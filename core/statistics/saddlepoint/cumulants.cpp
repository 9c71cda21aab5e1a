#include "core/statistics/saddlepoint/cumulants.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// θ × the largest evidence.
constexpr ThetaValues first_grid = {-0.4, 0, 0.4, 0.9, 1.5, 2.1, 2.8, 3.6, 4.5, 5.5, 6.7, 8.2, 10, 12.5, 16, 20};
constexpr std::size_t zero = 1;
constexpr std::size_t near_count = theta_count / 2 - 1; // One more is θ = 0.
/// Past P ≈ e⁻²⁰, a factor of 2 changes no decision.
constexpr double deepest_refined = -20;
constexpr double coarsest_step = 1.5;

/// For each interval from θ = 0 up, about how many standard deviations of the score it spans.
std::vector<double> step_sizes(const std::vector<Cumulant>& k) {
    const auto slope = [&](std::size_t i) { return (k[i + 1].value - k[i].value) / (k[i + 1].theta - k[i].theta); };
    std::vector<double> steps;
    steps.reserve(k.size());
    for (std::size_t i = zero; i + 2 < k.size() && k[i].value - k[i].theta * slope(i - 1) > deepest_refined; ++i) {
        steps.push_back(std::sqrt(std::max(0.0, (slope(i + 1) - slope(i - 1)) / 2 * (k[i + 1].theta - k[i].theta))));
    }
    return steps;
}

bool is_coarse(const std::vector<double>& steps) {
    return !steps.empty() && std::ranges::max(steps) > coarsest_step;
}

/// Shares 16 further points among the intervals, the coarsest first.
ThetaValues refined_grid(const std::vector<Cumulant>& k, const std::vector<double>& steps) {
    std::vector<int> parts(steps.size(), 1);
    std::vector<double> remaining = steps;
    for (std::size_t point = 0; point < theta_count; ++point) {
        const auto i = std::ranges::max_element(remaining) - remaining.begin();
        remaining[i] = steps[i] / ++parts[i];
    }
    ThetaValues thetas{};
    for (std::size_t i = 0, lane = 0; i < parts.size(); ++i) {
        for (int part = 1; part < parts[i]; ++part) {
            thetas[lane++] = std::lerp(k[zero + i].theta, k[zero + i + 1].theta, static_cast<double>(part) / parts[i]);
        }
    }
    return thetas;
}

} // namespace

std::vector<Cumulant> sample_cumulants_near(double theta, double largest_evidence,
                                            const std::function<ThetaValues(const ThetaValues&)>& partition) {
    const auto near = thetas_near(theta, largest_evidence);
    ThetaValues thetas{};
    std::ranges::copy(near, thetas.begin());
    const auto z = partition(thetas);
    return cumulants_near(near, std::span(z).first<theta_count / 2>());
}

HalfThetaValues thetas_near(double theta, double largest_evidence) {
    constexpr std::ptrdiff_t count = near_count;
    const double scale = largest_evidence > 0 ? largest_evidence : 1;
    const auto* const nearest =
        &*std::ranges::min_element(first_grid, {}, [&](double point) { return std::abs(point - theta * scale); });
    const auto* const first =
        std::clamp(nearest - first_grid.data() - count / 2, std::ptrdiff_t{0}, std::ssize(first_grid) - count) +
        first_grid.data();
    HalfThetaValues thetas{};
    std::transform(first, first + count, thetas.begin(), [scale](double point) { return point / scale; });
    return thetas;
}

std::vector<Cumulant> cumulants_near(const HalfThetaValues& thetas, std::span<const double, theta_count / 2> z) {
    std::vector<Cumulant> cumulants;
    cumulants.reserve(near_count);
    for (std::size_t i = 0; i < near_count && std::isnormal(z[i] / z.back()) && z[i] > 0; ++i) {
        cumulants.push_back({thetas[i], std::log(z[i] / z.back())});
    }
    return is_coarse(step_sizes(cumulants)) ? std::vector<Cumulant>() : cumulants;
}

std::vector<Cumulant> sample_cumulants(double largest_evidence,
                                       const std::function<ThetaValues(const ThetaValues&)>& partition) {
    ThetaValues thetas = first_grid;
    for (double& theta : thetas) {
        theta /= largest_evidence > 0 ? largest_evidence : 1;
    }
    auto first_pass = partition(thetas);
    // Below θ = 0 the terms of a sparse pass alternate in sign, and their errors can leave a Z that is not positive.
    // K is convex, so it lies above this.
    if (first_pass[zero - 1] <= 0 && first_pass[zero + 1] > 0) {
        first_pass[zero - 1] = first_pass[zero] * first_pass[zero] / first_pass[zero + 1];
    }
    std::vector<Cumulant> cumulants;
    cumulants.reserve(2 * theta_count);
    const auto add = [&](const ThetaValues& z) {
        for (std::size_t i = 0; i < theta_count && std::isnormal(z[i] / first_pass[zero]) && z[i] > 0; ++i) {
            cumulants.push_back({thetas[i], std::log(z[i] / first_pass[zero])});
        }
    };
    add(first_pass);
    if (const auto steps = step_sizes(cumulants); is_coarse(steps)) {
        thetas = refined_grid(cumulants, steps);
        add(partition(thetas));
        std::ranges::sort(cumulants, {}, &Cumulant::theta);
    }
    return cumulants;
}

} // namespace peptail
