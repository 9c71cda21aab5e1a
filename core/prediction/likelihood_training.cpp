#include "core/prediction/likelihood_training.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace peptail {
namespace {

constexpr int rounds = 10;

/// The top 1% of the intensities have a bin, and the rest share nine equally.
void set_edges(std::span<const SpectrumPair> pairs, EmissionModel& model) {
    std::vector<float> intensities{1};
    for (const auto& pair : pairs) {
        std::ranges::transform(pair.observed, std::back_inserter(intensities), &Peak::intensity);
    }
    std::ranges::sort(intensities);
    for (std::size_t i = 0; i < model.edges.size(); ++i) {
        model.edges[i] = intensities[intensities.size() * 11 * (i + 1) / 100];
    }
}

/// The σ whose normal distribution, cut off at ±1, has this variance.
double truncated_sigma(double variance) {
    double sigma = std::max(std::sqrt(variance), 0.01);
    for (int step = 0; step < 10; ++step) {
        const double edge = 1 / sigma;
        const double density = std::exp(-edge * edge / 2) / std::sqrt(2 * std::numbers::pi);
        sigma = std::clamp(std::sqrt(variance / (1 - 2 * edge * density / std::erf(edge / std::numbers::sqrt2))), 0.01,
                           2.0);
    }
    return sigma;
}

/// Sums over the spectra's best configurations.
class Tallies {
public:
    void add(const SpectrumPair& pair, const LikelihoodMatch& match, const EmissionModel& model) {
        ++spectra_;
        mu_sum_ += match.mu;
        for (const auto& peak : pair.observed) {
            ++noise_[model.bin_of(peak.intensity)];
        }
        for (const auto& emission : match.emissions) {
            const auto bin = model.bin_of(pair.observed[emission.observed].intensity);
            --noise_[bin];
            ++emitted_[bin];
            ++emissions_;
            error_sum_ += emission.error;
            error_squares_ += emission.error * emission.error;
            beta_slope_ += pair.theoretical[emission.theoretical].intensity;
        }
        noise_peaks_ += static_cast<double>(pair.observed.size() - match.emissions.size());

        // β's derivatives with this spectrum's μ kept at its best.
        std::array<double, 3> moments{1e-12};
        for (const auto& [mz, y] : pair.theoretical) {
            const double p = 1 / (1 + std::exp(-match.mu - model.beta * y));
            beta_slope_ -= p * y;
            moments = {moments[0] + p * (1 - p), moments[1] + p * (1 - p) * y, moments[2] + p * (1 - p) * y * y};
        }
        beta_curvature_ += moments[2] - moments[1] * moments[1] / moments[0];
        mean_intensity_sum_ += moments[1] / moments[0];
    }

    void update(EmissionModel& model) const {
        if (spectra_ == 0) {
            return;
        }
        const double beta =
            std::clamp(model.beta + std::clamp(beta_slope_ / (beta_curvature_ + 1), -1.0, 1.0), 0.0, 15.0);
        model.mu = (mu_sum_ - (beta - model.beta) * mean_intensity_sum_) / spectra_;
        model.beta = beta;
        model.offset = error_sum_ / emissions_;
        model.sigma = truncated_sigma(std::max(0.0, error_squares_ / emissions_ - model.offset * model.offset));
        for (std::size_t bin = 0; bin < EmissionModel::bins; ++bin) {
            model.ln_ratios[bin] = std::log((emitted_[bin] + 1) / (emissions_ + EmissionModel::bins) /
                                            ((noise_[bin] + 1) / (noise_peaks_ + EmissionModel::bins)));
        }
    }

private:
    double spectra_ = 0;
    double emissions_ = 0;
    double noise_peaks_ = 0;
    double mu_sum_ = 0;
    double mean_intensity_sum_ = 0;
    double error_sum_ = 0;
    double error_squares_ = 0;
    double beta_slope_ = 0;
    double beta_curvature_ = 0;
    std::array<double, EmissionModel::bins> emitted_{};
    std::array<double, EmissionModel::bins> noise_{};
};

} // namespace

EmissionModel train_emission_model(std::span<const SpectrumPair> pairs, Tolerance tolerance) {
    EmissionModel model;
    set_edges(pairs, model);
    for (int round = 0; round < rounds; ++round) {
        Tallies tallies;
        for (const auto& pair : pairs) {
            if (const auto match = match_likelihood(pair.theoretical, pair.observed, model, tolerance);
                !match.emissions.empty()) {
                tallies.add(pair, match, model);
            }
        }
        tallies.update(model);
    }
    return model;
}

} // namespace peptail
