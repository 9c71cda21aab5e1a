#include "core/scoring/training/rank_training.h"

#include "core/spectra/centroiding.h"
#include "core/spectra/peak_filters.h"
#include "core/support/random.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace peptail {
namespace {

constexpr int shuffles = 6;
constexpr int degraded_copies = 4;
/// Strong, because the copies of a spectrum are not independent, and libraries are unlike raw runs.
constexpr double ridge = 1000;

struct Site {
    bool real;
    std::vector<std::uint16_t> weights; ///< Those that its peaks bring in
};

double total_intensity(std::span<const Peak> peaks) {
    return std::accumulate(peaks.begin(), peaks.end(), 0.0, [](double sum, Peak p) { return sum + p.intensity; });
}

/// Libraries hold clean spectra, but a search is decided on poor ones. This makes a poor one: it blurs the
/// intensities, adds the peaks of another peptide and loses the weakest.
std::vector<Peak> degrade(std::vector<Peak> peaks, std::span<const Peak> other, Tolerance tolerance, Random& random) {
    const double share = 2 * random.uniform() * total_intensity(peaks) / total_intensity(other);
    for (const auto& peak : other) {
        peaks.push_back({peak.mz, static_cast<float>(peak.intensity * share)});
    }
    for (auto& peak : peaks) {
        peak.intensity *= static_cast<float>(std::exp(random.uniform() - random.uniform()));
    }
    std::ranges::stable_sort(peaks, {}, &Peak::mz);
    return keep_strongest(thin(peaks, tolerance), 25 + random.below(175));
}

std::vector<std::int32_t> prefixes_of(std::span<const std::int32_t> residues) {
    std::vector<std::int32_t> prefixes(residues.size() - 1);
    std::partial_sum(residues.begin(), residues.end() - 1, prefixes.begin());
    return prefixes;
}

void add_sites(std::span<const PeakReading> readings, std::span<const std::int32_t> prefixes, std::int32_t total,
               bool real, std::vector<Site>& sites) {
    for (const auto prefix : prefixes) {
        Site site{real, {}};
        for (const auto& reading : readings) {
            const std::int32_t mass = reading.on_prefix ? prefix : total - prefix;
            if (mass >= reading.first && mass <= reading.last) {
                for (const auto level : reading.levels) {
                    site.weights.push_back(static_cast<std::uint16_t>(RankOdds::weight_index(reading.ion, level)));
                }
            }
        }
        sites.push_back(std::move(site));
    }
}

std::vector<Site> collect_sites(std::span<const LabelledSpectrum> examples, Tolerance tolerance) {
    Random random(1);
    std::vector<Site> sites;
    std::vector<PeakReading> readings;
    for (const auto& [spectrum, peptide] : examples) {
        std::vector<std::int32_t> residues;
        for (const double mass : residue_masses(peptide)) {
            residues.push_back(site_grid(tolerance).cells(to_fixed_mass(mass)));
        }
        const auto real = prefixes_of(residues);
        const std::int32_t total = real.back() + residues.back();
        const int charge = spectrum.charges.at(0);
        const auto clean = centroided_peaks(spectrum, tolerance);
        for (int copy = 0; copy <= degraded_copies; ++copy) {
            const auto& other = examples[random.below(static_cast<std::uint32_t>(examples.size()))].spectrum;
            read_peaks(copy == 0 ? clean : degrade(clean, centroided_peaks(other, tolerance), tolerance, random),
                       {mz_of(neutral_mass(peptide), charge), charge}, tolerance, readings);
            add_sites(readings, real, total, true, sites);
            for (int i = 0; i < shuffles; ++i) {
                auto shuffled = residues;
                // Every other one keeps its last residue, as most of a search's candidates share one.
                random.shuffle(shuffled.data(), static_cast<std::uint32_t>(shuffled.size()) - i % 2);
                auto chance = prefixes_of(shuffled);
                std::erase_if(chance, [&](std::int32_t prefix) { return std::ranges::binary_search(real, prefix); });
                add_sites(readings, chance, total, false, sites);
            }
        }
    }
    return sites;
}

/// Newton's method. The last coefficient is the intercept.
Eigen::VectorXd regress(std::vector<Site> sites, Eigen::Index count) {
    for (auto& site : sites) {
        site.weights.push_back(static_cast<std::uint16_t>(count - 1));
    }
    Eigen::VectorXd coefficients = Eigen::VectorXd::Zero(count);
    for (int step = 0; step < 30; ++step) {
        Eigen::VectorXd gradient = -ridge * coefficients;
        Eigen::MatrixXd hessian = ridge * Eigen::MatrixXd::Identity(count, count);
        for (const auto& site : sites) {
            double logit = 0;
            for (const auto i : site.weights) {
                logit += coefficients[i];
            }
            const double p = 1 / (1 + std::exp(-logit));
            for (const auto i : site.weights) {
                gradient[i] += (site.real ? 1 : 0) - p;
                for (const auto j : site.weights) {
                    hessian(j, i) += p * (1 - p);
                }
            }
        }
        const Eigen::VectorXd change = hessian.llt().solve(gradient);
        coefficients += change;
        if (change.lpNorm<Eigen::Infinity>() < 1e-4) {
            break;
        }
    }
    return coefficients;
}

} // namespace

RankOdds fit_rank_odds(std::span<const LabelledSpectrum> examples, Tolerance fragment_tolerance) {
    RankOdds odds;
    const auto count = std::ssize(odds.weights);
    auto sites = collect_sites(examples, fragment_tolerance);
    const auto real = static_cast<double>(std::ranges::count_if(sites, &Site::real));
    const double prior_odds = real / (static_cast<double>(sites.size()) - real);
    const auto coefficients = regress(std::move(sites), count + 1);
    std::copy_n(coefficients.begin(), count, odds.weights.begin());
    odds.per_site = static_cast<float>(coefficients[count] - std::log(prior_odds));
    return odds;
}

} // namespace peptail
