#include "core/prediction/retention_model.h"

#include "core/prediction/retention_network.h"
#include "core/prediction/shipped_networks.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numeric>

namespace peptail {
namespace {

/// How many peptides the network counts for, against a correction.
constexpr double network_weight = 10;
constexpr int reweighting_rounds = 6;

struct PredictedRetention {
    double hydrophobicity = 0; ///< The mean over the network's gradients
    /// What a run's correction is linear in: the counts of the residues, and how each gradient departs from the mean.
    Eigen::VectorXd traits;

    explicit PredictedRetention(const CodedPeptide& peptide) {
        const auto times = predict_retention(shipped_retention_network(), peptide);
        hydrophobicity = std::accumulate(times.begin(), times.end(), 0.0) / static_cast<double>(times.size());
        traits.setZero(CodedPeptide::codes + 2 + std::ssize(times));
        for (const int code : peptide.residues) {
            ++traits[code];
        }
        Eigen::Index next = CodedPeptide::codes;
        traits[next++] = peptide.blocked ? 1 : 0;
        traits[next++] = 3 * peptide.other_modifications; // The network knows nothing of these.
        for (const float time : times) {
            traits[next++] = 10 * (time - hydrophobicity);
        }
    }
};

/// A confident peptide in a run.
struct Landmark {
    PredictedRetention predicted;
    double seconds = 0;
    double weight = 1; ///< Low for one that elutes far from where it should
    double residual = 0;
};

/// The same for peptides that the network cannot tell apart.
std::string landmark_key(const CodedPeptide& peptide) {
    std::string key(peptide.residues.begin(), peptide.residues.end());
    key += peptide.blocked ? '*' : '-';
    return key;
}

/// One run's confident peptides, and the hydrophobicity that elutes at each time.
struct Gradient {
    std::map<std::string, Landmark> landmarks;
    double first = std::numeric_limits<double>::infinity();
    double last = -std::numeric_limits<double>::infinity();
    Eigen::Vector4d cubic = Eigen::Vector4d::Zero();
    Eigen::VectorXd mean_traits;

    Eigen::Vector4d powers(double seconds) const {
        const double t = std::clamp((seconds - first) / std::max(last - first, 1.0), -0.1, 1.1) - 0.5;
        return {1, t, t * t, t * t * t};
    }

    void add(const CodedPeptide& peptide, double seconds) {
        if (const auto codes = landmark_key(peptide); !landmarks.contains(codes)) {
            landmarks.emplace(codes, Landmark{PredictedRetention(peptide), seconds});
            first = std::min(first, seconds);
            last = std::max(last, seconds);
        }
    }

    void fit() {
        Eigen::Matrix4d gram = 1e-3 * Eigen::Matrix4d::Identity();
        Eigen::Vector4d moments = Eigen::Vector4d::Zero();
        mean_traits.setZero(landmarks.begin()->second.predicted.traits.size());
        for (const auto& [codes, one] : landmarks) {
            gram += one.weight * powers(one.seconds) * powers(one.seconds).transpose();
            moments += one.weight * powers(one.seconds) * one.predicted.hydrophobicity;
            mean_traits += one.weight * one.predicted.traits;
        }
        mean_traits /= gram(0, 0);
        cubic = gram.llt().solve(moments);
    }

    double excess(const PredictedRetention& predicted, double seconds) const {
        return predicted.hydrophobicity - cubic.dot(powers(seconds));
    }
};

/// The ridge regression of the landmarks' excess hydrophobicity on their traits.
class RetentionCorrection {
public:
    explicit RetentionCorrection(const std::map<std::uint32_t, Gradient>& runs) {
        const auto count = runs.begin()->second.mean_traits.size();
        Eigen::MatrixXd gram = network_weight * Eigen::MatrixXd::Identity(count, count);
        Eigen::VectorXd moments = Eigen::VectorXd::Zero(count);
        for (const auto& [number, run] : runs) {
            for (const auto& [codes, one] : run.landmarks) {
                const Eigen::VectorXd traits = one.predicted.traits - run.mean_traits;
                gram.noalias() += one.weight * traits * traits.transpose();
                moments += one.weight * run.excess(one.predicted, one.seconds) * traits;
            }
        }
        inverse_ = gram.llt().solve(Eigen::MatrixXd::Identity(count, count));
        coefficients_ = inverse_ * moments;
    }

    double residual(const Gradient& run, const PredictedRetention& predicted, double seconds) const {
        return run.excess(predicted, seconds) - coefficients_.dot(predicted.traits - run.mean_traits);
    }

    /// What leaving a landmark out of the regression would add to its residual.
    double own_pull(const Gradient& run, const Landmark& one) const {
        const Eigen::VectorXd traits = one.predicted.traits - run.mean_traits;
        const double leverage = one.weight * traits.dot(inverse_ * traits);
        return residual(run, one.predicted, one.seconds) * leverage / (1 - leverage);
    }

private:
    Eigen::MatrixXd inverse_;
    Eigen::VectorXd coefficients_;
};

/// By Cauchy's weights, so that carry-over and wrong hits hardly count.
void reweight(Gradient& run, const RetentionCorrection& correction) {
    std::vector<double> sizes;
    sizes.reserve(run.landmarks.size());
    for (auto& [codes, one] : run.landmarks) {
        one.residual = correction.residual(run, one.predicted, one.seconds);
        sizes.push_back(std::abs(one.residual));
    }
    std::ranges::sort(sizes);
    const double scale = std::max(4 * sizes[sizes.size() / 2], 1e-6);
    for (auto& [codes, one] : run.landmarks) {
        one.weight = 1 / (1 + std::pow(one.residual / scale, 2));
    }
}

RetentionCorrection adapt_to_runs(std::map<std::uint32_t, Gradient>& runs) {
    for (int round = 0;; ++round) {
        for (auto& [number, run] : runs) {
            run.fit();
        }
        RetentionCorrection correction(runs);
        if (round == reweighting_rounds) {
            return correction;
        }
        for (auto& [number, run] : runs) {
            reweight(run, correction);
        }
    }
}

} // namespace

std::vector<double> retention_residuals(std::span<const Elution> hits, std::span<const Confidence> confidences) {
    std::map<std::uint32_t, Gradient> runs;
    for (std::size_t i = 0; i < hits.size(); ++i) {
        if (confidences[i] == Confidence::confident && hits[i].seconds) {
            runs[hits[i].run].add({hits[i].sequence, hits[i].modifications}, *hits[i].seconds);
        }
    }
    std::erase_if(runs, [](const auto& entry) { return entry.second.landmarks.size() < fewest_confident_hits; });
    std::vector<double> residuals(hits.size(), std::numeric_limits<double>::quiet_NaN());
    if (runs.empty()) {
        return residuals;
    }
    const auto correction = adapt_to_runs(runs);
    tbb::parallel_for(std::size_t{0}, hits.size(), [&](std::size_t i) {
        const auto found = runs.find(hits[i].run);
        if (found == runs.end() || !hits[i].seconds) {
            return;
        }
        const Gradient& run = found->second;
        const CodedPeptide peptide(hits[i].sequence, hits[i].modifications);
        if (const auto own = run.landmarks.find(landmark_key(peptide)); own != run.landmarks.end()) {
            residuals[i] = correction.residual(run, own->second.predicted, *hits[i].seconds) +
                           correction.own_pull(run, own->second);
        } else {
            residuals[i] = correction.residual(run, PredictedRetention(peptide), *hits[i].seconds);
        }
    });
    return residuals;
}

} // namespace peptail
