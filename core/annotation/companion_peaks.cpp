#include "core/annotation/companion_peaks.h"

#include "core/annotation/ion_matches.h"

#include <fmt/format.h>

#include <algorithm>

namespace peptail {

std::vector<Companion> companion_peaks(std::span<const Peak> peaks, const AnnotatedPeptide& annotated,
                                       Tolerance tolerance) {
    constexpr int most_isotopes = 3;
    std::vector<Companion> companions;
    const auto add = [&](const std::string& name, double mz) {
        const auto peak = strongest_peak_at(peaks, mz, tolerance);
        if (peak) {
            companions.push_back({name, *peak});
        }
        return peak;
    };
    const auto add_isotopes = [&](const std::string& name, double mz, int charge, std::size_t monoisotopic) {
        // A heavier isotope outgrows the one before it only in an ion of thousands of daltons.
        const double most_growth = std::max(1.0, mz * charge / 1200);
        float lighter = peaks[monoisotopic].intensity;
        for (int isotope = 1; isotope <= most_isotopes; ++isotope) {
            const auto peak = strongest_peak_at(peaks, mz + isotope * isotope_spacing / charge, tolerance);
            if (!peak || peaks[*peak].intensity > most_growth * lighter) {
                break;
            }
            companions.push_back({fmt::format("{} +{}", name, isotope), *peak});
            lighter = peaks[*peak].intensity;
        }
    };
    for (const auto& ion : annotated.ions) {
        if (ion.peak) {
            add_isotopes(label(ion), ion.fragment.mz, ion.fragment.charge, *ion.peak);
        }
    }
    const std::string precursor = "[M]" + std::string(annotated.charge, '+');
    for (const auto& [name, lost] :
         {std::pair("", 0.0), std::pair("−H₂O", water_mass), std::pair("−NH₃", ammonia_mass)}) {
        const double mz = mz_of(neutral_mass(annotated.peptide) - lost, annotated.charge);
        if (const auto peak = add(precursor + name, mz)) {
            add_isotopes(precursor + name, mz, annotated.charge, *peak);
        }
    }
    const auto masses = residue_masses(annotated.peptide);
    for (std::size_t i = 0; i < masses.size(); ++i) {
        add(fmt::format("i{}", annotated.peptide.sequence[i]), mz_of(masses[i] - carbon_monoxide_mass, 1));
    }
    return companions;
}

} // namespace peptail
