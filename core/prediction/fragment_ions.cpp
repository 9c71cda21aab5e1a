#include "core/prediction/fragment_ions.h"

#include "core/prediction/residue_codes.h"
#include "core/spectra/peak_filters.h"
#include "core/support/sorting.h"

#include <hwy/base.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace peptail {
namespace {

constexpr float faintest_root = 0.06F;

/// Calls `visit(site, kind, m/z)` for each ion that the charge allows.
template <class Visit>
void for_each_predicted_ion(const Peptide& peptide, int charge, Visit visit) {
    const auto masses = residue_masses(peptide);
    const double total = std::reduce(masses.begin(), masses.end());
    double prefix = 0;
    for (std::size_t site = 0; site + 1 < masses.size(); ++site) {
        prefix += masses[site];
        HWY_UNROLL(21)
        for (std::size_t kind = 0; kind < ion_kinds.size(); ++kind) {
            if (const auto& ion = ion_kinds[kind]; ion.charge <= charge) {
                const double residues = is_n_terminal(ion.series) ? prefix : total - prefix;
                visit(site, kind, mz_of(residues + series_offset(ion.series) - ion.loss, ion.charge));
            }
        }
    }
}

/// To single precision, in which sorting is several times as fast.
std::vector<Peak> in_order_of_mz(std::span<const Peak> peaks) {
    std::vector<float> keys(peaks.size());
    std::ranges::transform(peaks, keys.begin(), [](const Peak& peak) { return static_cast<float>(peak.mz); });
    std::vector<Peak> sorted(peaks.size());
    std::ranges::transform(ascending_order(keys), sorted.begin(), [&](std::uint32_t index) { return peaks[index]; });
    return sorted;
}

} // namespace

std::vector<IonKindSet> possible_ions(const Peptide& peptide, int charge) {
    IonKindSet intact;
    IonKindSet prefix_losses;
    IonKindSet suffix_losses;
    for (std::size_t kind = 0; const auto& ion : ion_kinds) {
        auto& losses = is_n_terminal(ion.series) ? prefix_losses : suffix_losses;
        (ion.loss == phosphoric_acid_mass ? losses : intact)[kind++] = ion.charge <= charge;
    }
    std::vector<IonKindSet> sites(std::max<std::size_t>(peptide.sequence.size(), 1) - 1, intact);
    for (const auto& modification : peptide.modifications) {
        for (int site = 0; is_phosphate(modification) && site < std::ssize(sites); ++site) {
            sites[site] |= modification.position <= site ? prefix_losses : suffix_losses;
        }
    }
    return sites;
}

std::vector<SiteIons> observe_all_ions(const Peptide& peptide, int charge, std::span<const Peak> peaks,
                                       Tolerance tolerance, std::size_t kinds) {
    const auto possible = possible_ions(peptide, charge);
    std::vector<SiteIons> sites(possible.size());
    for_each_predicted_ion(peptide, charge, [&](auto site, auto kind, double mz) {
        if (kind < kinds && possible[site][kind]) {
            for (const auto& peak : peaks_near(peaks, mz, tolerance.at(mz))) {
                sites[site][kind] = std::max(sites[site][kind], peak.intensity);
            }
        }
    });
    scale_to_strongest(sites);
    for (auto& site : sites) {
        std::ranges::transform(site, site.begin(), [](float intensity) { return std::sqrt(intensity); });
    }
    return sites;
}

void scale_to_strongest(std::span<SiteIons> sites) {
    SiteIons strongest{std::numeric_limits<float>::min()};
    for (const auto& site : sites) {
        std::ranges::transform(site, strongest, strongest.begin(), [](float a, float b) { return std::max(a, b); });
    }
    const float scale = std::ranges::max(strongest);
    for (auto& site : sites) {
        std::ranges::transform(site, site.begin(), [scale](float value) { return value / scale; });
    }
}

std::vector<Peak> peaks_of_ions(const Peptide& peptide, const Precursor& precursor, std::span<const SiteIons> sites) {
    std::vector<Peak> peaks(sites.size() * ion_kinds.size());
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
