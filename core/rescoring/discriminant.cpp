#include "core/rescoring/discriminant.h"

#include "core/support/errors.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

using Eigen::Index;
using Eigen::VectorXd;

constexpr std::size_t folds = 5;
constexpr int steps = 12;
constexpr std::size_t most_trained_spectra = 40'000;
/// The share of right hits that are decoys all the same, as when the true peptide is a near copy of one.
constexpr double mislabelled = 0.001;
/// A hit of higher log-odds pulls at the weights by under a thousandth of what a doubtful one does.
constexpr double beyond_doubt = 16;

struct Problem {
    Eigen::MatrixXf hits; ///< A column for each; the last row is the intercept's
    VectorXd prior;
    VectorXd precision;
};

Problem make_problem(std::span<const Feature> features, Index hit_count) {
    const Index size = std::ssize(features) + 1;
    Problem problem{Eigen::MatrixXf(size, hit_count), VectorXd::Zero(size), VectorXd::Constant(size, 0.01)};
    for (Index row = 0; const auto& feature : features) {
        problem.prior[row] = feature.prior_weight;
        problem.precision[row++] = 1 / (feature.prior_deviation * feature.prior_deviation);
    }
    tbb::parallel_for(Index{0}, hit_count, [&](Index hit) {
        for (Index row = 0; row < size; ++row) {
            problem.hits(row, hit) = row + 1 < size ? static_cast<float>(features[row].values[hit]) : 1;
        }
    });
    return problem;
}

/// Fisher scoring. Each step takes each spectrum's best hit under the weights so far.
VectorXd train(const Problem& problem, std::span<const HitGroup> groups, const std::vector<bool>& decoys,
               const std::stop_token& stop) {
    VectorXd weights = problem.prior;
    Eigen::MatrixXf slopes(weights.size(), std::ssize(groups));
    Eigen::VectorXf surprises(std::ssize(groups));
    for (int step = 0; step < steps; ++step) {
        throw_if_stopped(stop);
        const Eigen::VectorXf rounded = weights.cast<float>();
        Index count = 0;
        for (const auto& group : groups) {
            auto best = static_cast<Index>(group.first);
            double f = rounded.dot(problem.hits.col(best));
            for (auto other = best + 1; other < static_cast<Index>(group.first + group.count); ++other) {
                const double its = rounded.dot(problem.hits.col(other));
                best = its > f ? other : best;
                f = std::max(f, its);
            }
            if (f > beyond_doubt) {
                continue;
            }
            const double wrong = 2 / (2 + std::exp(f));
            const double p = std::lerp(mislabelled, 0.5, wrong);
            const double slope = (mislabelled - 0.5) * wrong * (1 - wrong);
            const double deviation = std::sqrt(p * (1 - p));
            surprises[count] = static_cast<float>(((decoys[best] ? 1 : 0) - p) / deviation);
            slopes.col(count++) = static_cast<float>(slope / deviation) * problem.hits.col(best);
        }
        const Eigen::VectorXf pull = slopes.leftCols(count) * surprises.head(count);
        const VectorXd gradient = problem.precision.cwiseProduct(problem.prior - weights) + pull.cast<double>();
        Eigen::MatrixXf lower = Eigen::MatrixXf::Zero(weights.size(), weights.size());
        lower.selfadjointView<Eigen::Lower>().rankUpdate(slopes.leftCols(count));
        const Eigen::MatrixXd seen = Eigen::MatrixXf(lower.selfadjointView<Eigen::Lower>()).cast<double>();
        Eigen::MatrixXd information = seen;
        information.diagonal() += problem.precision;
        const VectorXd change = information.llt().solve(gradient);
        // The likelihood is not concave, so no step may move the typical hit by more than one in log-odds.
        const double moved =
            std::sqrt(std::max(0.0, change.dot(seen * change)) / std::max(seen(seen.size() - 1), 1e-18));
        weights += 0.7 * change / std::max(1.0, moved);
    }
    return weights;
}

} // namespace

std::vector<double> cross_validated_log_odds(std::span<const Feature> features, std::span<const HitGroup> groups,
                                             const std::vector<bool>& decoys, const std::stop_token& stop) {
    const auto problem = make_problem(features, std::ssize(decoys));
    std::vector<double> log_odds(decoys.size());
    tbb::parallel_for(std::size_t{0}, folds, [&](std::size_t fold) {
        const std::size_t thinning = groups.size() / most_trained_spectra + 1;
        std::vector<HitGroup> others;
        std::ranges::copy_if(groups, std::back_inserter(others), [&](const HitGroup& group) {
            return group.hash % folds != fold && group.hash / folds % thinning == 0;
        });
        const auto weights = train(problem, others, decoys, stop);
        for (const auto& group : groups) {
            for (auto hit = group.first; group.hash % folds == fold && hit < group.first + group.count; ++hit) {
                log_odds[hit] = weights.dot(problem.hits.col(static_cast<Index>(hit)).cast<double>());
            }
        }
    });
    return log_odds;
}

} // namespace peptail
