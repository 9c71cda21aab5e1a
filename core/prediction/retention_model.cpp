#include "core/prediction/retention_model.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <set>

namespace peptail {
namespace {

constexpr int letters = 26;
using Composition = Eigen::Matrix<double, letters, 1>;

/// From A to Z, at pH 2.
const Composition published = (Composition() << 2.0, 0, 2.6, 0.2, 1.1, 8.1, -0.2, -2.1, 7.4, 8.1, -2.1, 8.1, 5.5, -0.6,
                               0, 2.0, 0, -0.6, -0.2, 0.6, 2.6, 5.0, 8.8, 0, 4.5, 0)
                                  .finished();
/// How many peptides the published coefficients count for.
constexpr double published_weight = 3;

/// A residue counts for less in a longer peptide.
Composition composition(std::string_view sequence) {
    Composition counts = Composition::Zero();
    for (const char letter : sequence) {
        ++counts[letter - 'A'];
    }
    return counts * (1 - 0.21 * std::log(static_cast<double>(sequence.size())));
}

/// One run's confident peptides.
struct Run {
    std::map<std::string_view, double> times;
    double first = 0;
    double last = 0;
    Eigen::Matrix<double, 3, letters> typical; ///< Takes powers() to the composition that elutes then

    Eigen::Vector3d powers(double seconds) const {
        const double t = std::clamp((seconds - first) / std::max(last - first, 1.0), -0.1, 1.1) - 0.5;
        return {1, t, t * t};
    }

    void fit_parabola() {
        const auto [earliest, latest] =
            std::ranges::minmax_element(times, {}, [](const auto& entry) { return entry.second; });
        first = earliest->second;
        last = latest->second;
        Eigen::Matrix3d gram = 1e-3 * Eigen::Matrix3d::Identity();
        typical.setZero();
        for (const auto& [sequence, seconds] : times) {
            gram += powers(seconds) * powers(seconds).transpose();
            typical += powers(seconds) * composition(sequence).transpose();
        }
        typical = gram.llt().solve(typical).eval();
    }

    Composition excess(std::string_view sequence, double seconds) const {
        return composition(sequence) - typical.transpose() * powers(seconds);
    }
};

} // namespace

std::vector<double> retention_residuals(std::span<const Elution> hits, std::span<const Confidence> confidences) {
    std::map<std::uint32_t, Run> runs;
    for (std::size_t i = 0; i < hits.size(); ++i) {
        if (confidences[i] == Confidence::confident && hits[i].seconds) {
            runs[hits[i].run].times.try_emplace(hits[i].sequence, *hits[i].seconds);
        }
    }
    std::erase_if(runs, [](const auto& entry) { return entry.second.times.size() < fewest_confident_hits; });
    Eigen::MatrixXd scatter = published_weight * Eigen::MatrixXd::Identity(letters, letters);
    for (auto& [number, run] : runs) {
        run.fit_parabola();
        for (const auto& [sequence, seconds] : run.times) {
            const Composition excess = run.excess(sequence, seconds);
            scatter += excess * excess.transpose();
        }
    }
    // The least squares for a fixed projection on the published coefficients, without which all would shrink to 0.
    Composition coefficients = scatter.llt().solve(published);
    coefficients *= published.squaredNorm() / coefficients.dot(published);

    std::vector<double> residuals(hits.size(), std::numeric_limits<double>::quiet_NaN());
    for (std::size_t i = 0; i < hits.size(); ++i) {
        if (const auto run = runs.find(hits[i].run); run != runs.end() && hits[i].seconds) {
            residuals[i] = coefficients.dot(run->second.excess(hits[i].sequence, *hits[i].seconds));
        }
    }
    return residuals;
}

} // namespace peptail
