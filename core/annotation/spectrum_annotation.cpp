#include "core/annotation/spectrum_annotation.h"

#include "core/annotation/companion_peaks.h"
#include "core/annotation/ion_matches.h"
#include "core/chemistry/unimod.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace peptail {
namespace {

double phosphate_mass() {
    return find_unimod("Phospho")->mass;
}

/// The masses of this kind that the fragment can lose.
std::set<double> lost_masses(const Peptide& peptide, const Fragment& fragment, Loss loss) {
    const auto length = static_cast<int>(peptide.sequence.size());
    const int first = is_n_terminal(fragment.series) ? 0 : length - fragment.ordinal;
    const auto residues = std::string_view(peptide.sequence).substr(first, fragment.ordinal);
    if (loss == Loss::none) {
        return {0};
    }
    if (loss == Loss::water || loss == Loss::ammonia) {
        const bool has_residue =
            residues.find_first_of(loss == Loss::water ? "STED" : "RKNQ") != std::string_view::npos;
        return has_residue ? std::set{loss == Loss::water ? water_mass : ammonia_mass} : std::set<double>();
    }
    std::set<double> masses;
    for (const auto& [position, mass, name] : peptide.modifications) {
        if (position < first || position >= first + fragment.ordinal) {
            continue;
        }
        const bool is_phosphate = std::abs(mass - phosphate_mass()) < 0.005;
        if (is_phosphate && loss == Loss::phosphoric_acid) {
            masses.insert(phosphate_mass() + water_mass);
        } else if (!is_phosphate && loss == Loss::of_modification) {
            std::ranges::copy(neutral_losses(name, mass, peptide.sequence[position]),
                              std::inserter(masses, masses.end()));
        }
    }
    return masses;
}

std::vector<Ion> ions_of(const ChargedPeptide& charged, Activation activation, const IonChoice& choice) {
    auto wanted = choice.series;
    for (const auto main : main_series(activation)) {
        if (!choice.hidden.contains(main)) {
            wanted.insert(main);
        }
    }
    const auto all = fragments(charged.peptide, std::vector(wanted.begin(), wanted.end()), charged.charge);
    auto losses = choice.losses;
    losses.insert(Loss::none);
    std::vector<Ion> ions;
    for (const auto loss : losses) {
        for (const auto& whole : all) {
            for (const double lost : choice.charges.contains(whole.charge) ? lost_masses(charged.peptide, whole, loss)
                                                                           : std::set<double>()) {
                ions.push_back({.fragment = whole, .loss = loss, .lost_mass = lost});
                ions.back().fragment.mz -= lost / whole.charge;
            }
        }
    }
    return ions;
}

} // namespace

AnnotatedSpectrum annotate(std::vector<Peak> peaks, std::span<const ChargedPeptide> peptides, Activation activation,
                           Tolerance tolerance, const IonChoice& choice) {
    AnnotatedSpectrum spectrum{.peaks = std::move(peaks)};
    spectrum.claims.resize(spectrum.peaks.size());
    std::vector<std::set<std::size_t>> claimed(peptides.size());
    for (std::size_t n = 0; n < peptides.size(); ++n) {
        auto& annotated =
            spectrum.peptides.emplace_back(AnnotatedPeptide{peptides[n], ions_of(peptides[n], activation, choice)});
        for (auto& ion : annotated.ions) {
            ion.peak = strongest_peak_at(spectrum.peaks, ion.fragment.mz, tolerance);
            if (ion.peak && claimed[n].insert(*ion.peak).second) {
                ++spectrum.claims[*ion.peak];
            }
        }
    }
    // Only what no peptide has as an ion
    for (std::size_t n = 0; choice.companions && n < peptides.size(); ++n) {
        auto& annotated = spectrum.peptides[n];
        for (auto& companion : companion_peaks(spectrum.peaks, annotated, tolerance)) {
            if (spectrum.claims[companion.peak] == 0) {
                spectrum.claims[companion.peak] = 1;
                claimed[n].insert(companion.peak);
                annotated.companions.push_back(std::move(companion));
            }
        }
    }
    double total = 0;
    for (const auto& peak : spectrum.peaks) {
        total += peak.intensity;
    }
    const auto share = [&](std::size_t peak) { return total > 0 ? spectrum.peaks[peak].intensity / total : 0; };
    for (std::size_t n = 0; n < peptides.size(); ++n) {
        auto& annotated = spectrum.peptides[n];
        annotated.peaks = claimed[n].size();
        for (const auto peak : claimed[n]) {
            annotated.explained += share(peak);
            annotated.explained_alone += spectrum.claims[peak] == 1 ? share(peak) : 0;
        }
    }
    for (std::size_t peak = 0; peak < spectrum.peaks.size(); ++peak) {
        spectrum.unexplained -= spectrum.claims[peak] > 0 ? share(peak) : 0;
        if (spectrum.claims[peak] > 1) {
            ++spectrum.shared_peaks;
            spectrum.shared += share(peak);
        }
    }
    return spectrum;
}

void mark_deciding_ions(AnnotatedPeptide& own, const AnnotatedPeptide& rival) {
    for (auto& ion : own.ions) {
        ion.decides_site = ion.peak && std::ranges::count(rival.ions, ion.peak, &Ion::peak) == 0;
    }
}

std::string label(const Ion& ion) {
    if (ion.loss == Loss::of_modification) {
        return fmt::format("{}−{:.0f}", label(ion.fragment), ion.lost_mass);
    }
    return label(ion.fragment) + std::array{"", "−H₂O", "−NH₃", "−H₃PO₄"}.at(static_cast<std::size_t>(ion.loss));
}

} // namespace peptail
