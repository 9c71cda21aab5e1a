#include "core/quantification/max_lfq.h"

#include "core/quantification/medians.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include <cmath>

namespace peptail {
namespace {

double total_of(std::span<const Eigen::Index> samples, const Eigen::VectorXd& totals) {
    double total = 0;
    for (const auto sample : samples) {
        total += totals[sample];
    }
    return total;
}

/// Of the sets of samples that ratios tie together, the largest, and of equals the most intense.
std::vector<Eigen::Index> largest_component(const Eigen::MatrixXd& laplacian, const Eigen::VectorXd& totals) {
    std::vector<bool> reached(totals.size());
    std::vector<Eigen::Index> best;
    double best_total = 0;
    for (Eigen::Index start = 0; start < totals.size(); ++start) {
        if (reached[start] || totals[start] == 0) {
            continue;
        }
        std::vector members{start};
        reached[start] = true;
        for (std::size_t next = 0; next < members.size(); ++next) {
            for (Eigen::Index other = 0; other < totals.size(); ++other) {
                if (!reached[other] && laplacian(other, members[next]) != 0) {
                    reached[other] = true;
                    members.push_back(other);
                }
            }
        }
        if (const double total = total_of(members, totals);
            std::pair(members.size(), total) > std::pair(best.size(), best_total)) {
            best = std::move(members);
            best_total = total;
        }
    }
    return best;
}

} // namespace

Profile max_lfq(std::span<const Profile> ions, std::size_t samples) {
    if (ions.size() <= 1) {
        return ions.empty() ? Profile(samples) : ions.front();
    }
    const auto size = static_cast<Eigen::Index>(samples);
    Eigen::MatrixXd logs(std::ssize(ions), size);
    Eigen::VectorXd totals = Eigen::VectorXd::Zero(size);
    for (Eigen::Index ion = 0; ion < logs.rows(); ++ion) {
        for (Eigen::Index sample = 0; sample < size; ++sample) {
            logs(ion, sample) = std::log(ions[ion][sample]);
            totals[sample] += ions[ion][sample];
        }
    }
    // The normal equations of the sum over pairs of (log a − log b − their median log ratio)².
    Eigen::MatrixXd laplacian = Eigen::MatrixXd::Zero(size, size);
    Eigen::VectorXd pulls = Eigen::VectorXd::Zero(size);
    std::vector<double> ratios;
    for (Eigen::Index a = 0; a < size; ++a) {
        for (Eigen::Index b = 0; b < a && totals[a] > 0; ++b) {
            ratios.clear();
            for (Eigen::Index ion = 0; ion < logs.rows(); ++ion) {
                if (const double ratio = logs(ion, a) - logs(ion, b); std::isfinite(ratio)) {
                    ratios.push_back(ratio);
                }
            }
            if (!ratios.empty()) {
                const double ratio = median_in_place(ratios);
                laplacian(a, b) = laplacian(b, a) = -1;
                laplacian(a, a) += 1;
                laplacian(b, b) += 1;
                pulls[a] += ratio;
                pulls[b] -= ratio;
            }
        }
    }
    const auto component = largest_component(laplacian, totals);
    const std::span members = component;
    // Adding 1 throughout fixes the mean at 0, which ratios leave open.
    const Eigen::MatrixXd system = laplacian(members, members).array() + 1;
    const Eigen::VectorXd own_pulls = pulls(members);
    Eigen::VectorXd fitted = system.llt().solve(own_pulls);
    for (double& value : fitted) {
        value = std::exp(value);
    }
    const double scale = total_of(members, totals) / fitted.sum();
    Profile profile(samples);
    for (Eigen::Index i = 0; i < fitted.size(); ++i) {
        profile[members[i]] = scale * fitted[i];
    }
    return profile;
}

} // namespace peptail
