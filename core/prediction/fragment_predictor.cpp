#include "core/prediction/fragment_predictor.h"

#include "core/prediction/fragment_network.h"
#include "core/prediction/shipped_networks.h"
#include "core/spectra/centroiding.h"

#include <Eigen/Cholesky>
#include <Eigen/Core>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace peptail {
namespace {

constexpr double ridge = 20;

/// The number of levels of each feature, in the order of for_each_site().
constexpr std::array level_counts = {9, 52, 52, 26, 26, 30, 16, 27, 12, 10, 10, 9, 9, 26};
using Features = std::array<int, level_counts.size()>;

consteval std::uint32_t as_bits(std::string_view letters) {
    std::uint32_t bits = 0;
    for (const char letter : letters) {
        bits |= 1U << (letter - 'A');
    }
    return bits;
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

std::vector<SiteIons> network_ions(const FragmentPredictor& predictor, const Peptide& peptide, int charge) {
    return predict_ions(shipped_fragment_network(), peptide, charge, {predictor.ion_trap}, predictor.adaptation);
}

} // namespace

std::size_t FragmentPredictor::feature_count() {
    return std::reduce(level_counts.begin(), level_counts.end());
}

std::vector<SiteIntensities> FragmentPredictor::predict(const Peptide& peptide, int charge) const {
    if (network_version > 0) {
        return main_ions(network_ions(*this, peptide, charge));
    }
    std::vector<SiteIntensities> sites(peptide.sequence.size() - 1);
    for_each_site(peptide.sequence, charge, [&](int site, const Features& features) {
        Eigen::Array<float, predicted_ion_count, 1> sum = decltype(sum)::Zero();
        for (const int feature : features) {
            sum += decltype(sum)::Map(coefficients[feature].data());
        }
        for (int kind = 0; kind < sum.size(); ++kind) {
            sites[site][kind] = ion_kinds[kind].charge <= charge ? std::max(sum[kind], 0.0F) : 0;
        }
    });
    return sites;
}

std::vector<Peak> FragmentPredictor::predict_peaks(const Peptide& peptide, const Precursor& precursor) const {
    return network_version > 0 ? peaks_of_ions(peptide, precursor, network_ions(*this, peptide, precursor.charge))
                               : theoretical_peaks(peptide, precursor, predict(peptide, precursor.charge));
}

std::vector<SiteIntensities> main_ions(std::span<const SiteIons> sites) {
    std::vector<SiteIntensities> kept(sites.size());
    for (std::size_t site = 0; site < sites.size(); ++site) {
        std::copy_n(sites[site].begin(), predicted_ion_count, kept[site].begin());
    }
    return kept;
}

std::vector<SiteIntensities> observe_ions(const LabelledSpectrum& example, Tolerance tolerance) {
    const auto peaks = centroided_peaks(example.spectrum, tolerance);
    return main_ions(
        observe_all_ions(example.peptide, example.spectrum.charges.at(0), peaks, tolerance, predicted_ion_count));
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
    std::vector<SiteIons> all(sites.size());
    for (std::size_t site = 0; site < sites.size(); ++site) {
        std::ranges::copy(sites[site], all[site].begin());
    }
    return peaks_of_ions(peptide, precursor, all);
}

} // namespace peptail
