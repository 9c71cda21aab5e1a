#include "core/prediction/fragment_predictor.h"

#include "core/spectra/centroiding.h"
#include "core/spectra/peak_filters.h"
#include "core/support/sorting.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>
#include <hwy/base.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <numeric>

namespace peptail {
namespace {

struct PredictedIon {
    IonSeries series;
    int charge = 1;
    double loss = 0;
};

constexpr std::array<PredictedIon, predicted_ion_count> ions = {{{IonSeries::b},
                                                                 {IonSeries::y},
                                                                 {IonSeries::a},
                                                                 {IonSeries::b, 2},
                                                                 {IonSeries::y, 2},
                                                                 {IonSeries::b, 1, water_mass},
                                                                 {IonSeries::b, 1, ammonia_mass},
                                                                 {IonSeries::y, 1, water_mass},
                                                                 {IonSeries::y, 1, ammonia_mass}}};

constexpr float faintest_root = 0.06F;
constexpr double ridge = 20;

/// The number of levels of each feature, in the order of for_each_site().
constexpr std::array level_counts = {9, 52, 52, 26, 26, 30, 16, 27, 12, 10, 10, 9, 9, 26};
using Features = std::array<int, level_counts.size()>;

/// Calls `visit(site, kind, m/z)` for each ion that the charge allows.
template <class Visit>
void for_each_predicted_ion(const Peptide& peptide, int charge, Visit visit) {
    const auto masses = residue_masses(peptide);
    const double total = std::reduce(masses.begin(), masses.end());
    double prefix = 0;
    for (std::size_t site = 0; site + 1 < masses.size(); ++site) {
        prefix += masses[site];
        HWY_UNROLL(9)
        for (std::size_t kind = 0; kind < ions.size(); ++kind) {
            if (const auto& ion = ions[kind]; ion.charge <= charge) {
                const double residues = is_n_terminal(ion.series) ? prefix : total - prefix;
                visit(site, kind, mz_of(residues + series_offset(ion.series) - ion.loss, ion.charge));
            }
        }
    }
}

consteval std::uint32_t as_bits(std::string_view letters) {
    std::uint32_t bits = 0;
    for (const char letter : letters) {
        bits |= 1U << (letter - 'A');
    }
    return bits;
}

/// To single precision, in which sorting is several times as fast.
std::vector<Peak> in_order_of_mz(std::span<const Peak> peaks) {
    std::vector<float> keys(peaks.size());
    std::ranges::transform(peaks, keys.begin(), [](const Peak& peak) { return static_cast<float>(peak.mz); });
    std::vector<Peak> sorted(peaks.size());
    std::ranges::transform(ascending_order(keys), sorted.begin(), [&](std::uint32_t index) { return peaks[index]; });
    return sorted;
}

/// Counts of the residues that matter to a fragment as a whole.
struct ResidueCounts {
    int arginines = 0;
    int basic = 0;
    int water_losers = 0;
    int ammonia_losers = 0;
    double mass = 0;

    void add(char letter, int sign) {
        const auto among = [=](std::uint32_t letters) {
            return static_cast<int>(letters >> (letter - 'A') & 1U) * sign;
        };
        arginines += among(as_bits("R"));
        basic += among(as_bits("RKH"));
        water_losers += among(as_bits("STED"));
        ammonia_losers += among(as_bits("NQRK"));
        mass += sign * residue_mass(letter);
    }
    int mass_level() const { return std::min(9, static_cast<int>(mass / 200)); }
    int loss_level() const { return 3 * std::min(water_losers, 2) + std::min(ammonia_losers, 2); }
};

/// 0 if a proton is mobile, 1 if it is partly so, and 2 if arginines hold them all.
int proton_mobility(int charge, const ResidueCounts& peptide) {
    if (charge > peptide.basic) {
        return 0;
    }
    return charge > peptide.arginines ? 1 : 2;
}

template <class Visit>
void for_each_site(std::string_view sequence, int charge, Visit visit) {
    const auto length = static_cast<int>(sequence.size());
    ResidueCounts prefix;
    ResidueCounts suffix;
    for (const char letter : sequence) {
        suffix.add(letter, 1);
    }
    const int mobility = proton_mobility(charge, suffix);
    const int z = std::min(charge, 3) - 1;
    const auto letter = [&](int at) { return at >= 0 && at < length ? sequence[at] - 'A' : 'X' - 'A'; };
    for (int site = 0; site + 1 < length; ++site) {
        prefix.add(sequence[site], 1);
        suffix.add(sequence[site], -1);
        Features features = {3 * z + mobility,
                             letter(site) + (mobility == 2 ? 26 : 0),
                             letter(site + 1) + (mobility == 0 ? 26 : 0),
                             letter(site - 1),
                             letter(site + 2),
                             10 * z + 10 * (site + 1) / length,
                             4 * std::min(site, 3) + std::min(length - 2 - site, 3),
                             9 * z + 3 * std::min(prefix.basic, 2) + std::min(suffix.basic, 2),
                             4 * z + 2 * std::min(prefix.arginines, 1) + std::min(suffix.arginines, 1),
                             prefix.mass_level(),
                             suffix.mass_level(),
                             prefix.loss_level(),
                             suffix.loss_level(),
                             letter(0)};
        for (int i = 0, first = 0; i < std::ssize(features); ++i) {
            features[i] += first;
            first += level_counts[i];
        }
        visit(site, features);
    }
}

} // namespace

std::size_t FragmentPredictor::feature_count() {
    return std::reduce(level_counts.begin(), level_counts.end());
}

std::vector<SiteIntensities> FragmentPredictor::predict(const Peptide& peptide, int charge) const {
    std::vector<SiteIntensities> sites(peptide.sequence.size() - 1);
    for_each_site(peptide.sequence, charge, [&](int site, const Features& features) {
        Eigen::Array<float, predicted_ion_count, 1> sum = decltype(sum)::Zero();
        for (const int feature : features) {
            sum += decltype(sum)::Map(coefficients[feature].data());
        }
        for (int kind = 0; kind < sum.size(); ++kind) {
            sites[site][kind] = ions[kind].charge <= charge ? std::max(sum[kind], 0.0F) : 0;
        }
    });
    return sites;
}

std::vector<SiteIntensities> observe_ions(const LabelledSpectrum& example, Tolerance tolerance) {
    const auto peaks = centroided_peaks(example.spectrum, tolerance);
    std::vector<SiteIntensities> sites(example.peptide.sequence.size() - 1);
    float strongest = std::numeric_limits<float>::min();
    for_each_predicted_ion(example.peptide, example.spectrum.charges.at(0), [&](auto site, auto kind, double mz) {
        for (const auto& peak : peaks_near(peaks, mz, tolerance.at(mz))) {
            sites[site][kind] = std::max(sites[site][kind], peak.intensity);
            strongest = std::max(strongest, peak.intensity);
        }
    });
    for (auto& site : sites) {
        std::ranges::transform(site, site.begin(), [=](float intensity) { return std::sqrt(intensity / strongest); });
    }
    return sites;
}

FragmentPredictor fit_fragment_predictor(std::span<const LabelledSpectrum> examples, Tolerance tolerance) {
    FragmentPredictor predictor;
    const auto count = std::ssize(predictor.coefficients);
    Eigen::MatrixXd gram = ridge * Eigen::MatrixXd::Identity(count, count);
    Eigen::MatrixXd moments = Eigen::MatrixXd::Zero(count, predicted_ion_count);
    for (const auto& example : examples) {
        const auto observed = observe_ions(example, tolerance);
        for_each_site(example.peptide.sequence, example.spectrum.charges.at(0),
                      [&](int site, const Features& features) {
                          for (const int i : features) {
                              moments.row(i) +=
                                  Eigen::RowVectorXf::Map(observed[site].data(), predicted_ion_count).cast<double>();
                              for (const int j : features) {
                                  ++gram(i, j);
                              }
                          }
                      });
    }
    const Eigen::MatrixXd solution = gram.llt().solve(moments);
    for (Eigen::Index i = 0; i < count; ++i) {
        std::ranges::copy(solution.row(i), predictor.coefficients[i].begin());
    }
    return predictor;
}

double spectral_angle(std::span<const SiteIntensities> a, std::span<const SiteIntensities> b) {
    const auto dot = [](auto left, auto right) {
        double sum = 0;
        for (std::size_t site = 0; site < left.size(); ++site) {
            for (std::size_t kind = 0; kind < predicted_ion_count; ++kind) {
                sum += std::pow(left[site][kind] * right[site][kind], 2);
            }
        }
        return sum;
    };
    const double lengths = std::sqrt(dot(a, a) * dot(b, b));
    return lengths > 0 ? 1 - 2 * std::acos(std::min(1.0, dot(a, b) / lengths)) / std::numbers::pi : 0;
}

std::vector<Peak> theoretical_peaks(const Peptide& peptide, const Precursor& precursor,
                                    std::span<const SiteIntensities> sites) {
    std::vector<Peak> peaks(sites.size() * predicted_ion_count);
    std::size_t count = 0;
    if (precursor.activation != Activation::electron) {
        for_each_predicted_ion(peptide, precursor.charge, [&](auto site, auto kind, double mz) {
            const float root = sites[site][kind];
            peaks[count] = {mz, root * root};
            count += root >= faintest_root ? 1 : 0;
        });
    }
    peaks.resize(count);
    if (precursor.activation != Activation::collision) {
        for (const auto& ion : fragments(peptide, main_series(Activation::electron), precursor.fragment_charges())) {
            peaks.push_back({ion.mz, ion.charge == 1 ? 0.3F : 0.03F});
        }
    }
    return in_order_of_mz(peaks);
}

} // namespace peptail
