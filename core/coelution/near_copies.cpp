#include "core/coelution/near_copies.h"

#include "core/annotation/ion_matches.h"
#include "core/annotation/precursor_peaks.h"
#include "core/spectra/peak_filters.h"

#include <algorithm>
#include <utility>

namespace peptail {
namespace {

std::string with_leucine(std::string sequence) {
    std::ranges::replace(sequence, 'I', 'L');
    return sequence;
}

} // namespace

std::pair<double, double> isolation_window(const Spectrum& spectrum) {
    constexpr double widest = 12.5; // To either side. Wider ones are of data-independent runs.
    const double mz = spectrum.precursor_mz;
    if (spectrum.isolation_high_mz <= spectrum.isolation_low_mz) {
        return {mz - 1, mz + 1};
    }
    return {std::clamp(spectrum.isolation_low_mz, mz - widest, mz + widest),
            std::clamp(spectrum.isolation_high_mz, mz - widest, mz + widest)};
}

std::vector<Peak> unexplained_peaks(std::span<const Peak> peaks, const Peptide& peptide, const Precursor& precursor,
                                    Tolerance tolerance) {
    auto left = without_precursor(peaks, precursor, tolerance);
    const bool low_resolution = is_low_resolution(tolerance);
    for (const auto& ion : fragments(peptide, main_series(precursor.activation), precursor.charge)) {
        const auto near = peaks_near(peaks, ion.mz, tolerance.at(ion.mz));
        // At low resolution so much would go by chance that fragments keep to the charges that are scored.
        if (near.empty() || (low_resolution && ion.charge > precursor.fragment_charges())) {
            continue;
        }
        const float own = std::ranges::max(near, {}, &Peak::intensity).intensity;
        const double carbonyl = is_n_terminal(ion.series) ? -carbon_monoxide_mass : 0;
        for (const double shift : {0.0, isotope_spacing, 2 * isotope_spacing, -water_mass, -ammonia_mass, carbonyl}) {
            const double mz = ion.mz + shift / ion.charge;
            for (const auto& peak : peaks_near(left, mz, tolerance.at(mz))) {
                if (!low_resolution || peak.intensity <= own) {
                    left[&peak - left.data()].intensity = 0;
                }
            }
        }
    }
    std::erase_if(left, [](const Peak& peak) { return peak.intensity == 0; });
    return keep_strongest(left, 150); // The second peptide's ions are among them, and the null model is quicker.
}

bool is_near_copy(const Peptide& a, const Peptide& b) {
    const auto one = with_leucine(a.sequence);
    const auto other = with_leucine(b.sequence);
    const std::size_t run = std::min({std::size_t{5}, one.size(), other.size()});
    for (std::size_t at = 0; at + run <= one.size(); ++at) {
        if (other.find(std::string_view(one).substr(at, run)) != std::string::npos) {
            return true;
        }
    }
    const auto theirs = fragments(b, main_series(Activation::collision), 1);
    const auto ours = fragments(a, main_series(Activation::collision), 1);
    const auto shared = std::ranges::count_if(ours, [&](const Fragment& ion) {
        return std::ranges::any_of(
            theirs, [&](const Fragment& its) { return its.series == ion.series && std::abs(its.mz - ion.mz) < 0.05; });
    });
    return 2 * static_cast<std::size_t>(shared) >= std::min(ours.size(), theirs.size());
}

std::vector<double> shared_peaks(std::span<const Peak> peaks, const SearchedSpectrum& spectrum, const Hit& first,
                                 const Hit& second, Tolerance tolerance) {
    const auto firsts = match_ions(peaks, first.peptide, spectrum.precursor(first), tolerance);
    std::vector<double> shared;
    for (const auto& ion : match_ions(peaks, second.peptide, spectrum.precursor(second.charge), tolerance)) {
        if (std::ranges::count(firsts, ion.peak, &MatchedIon::peak) > 0) {
            shared.push_back(peaks[ion.peak].mz);
        }
    }
    std::ranges::sort(shared);
    shared.erase(std::unique(shared.begin(), shared.end()), shared.end());
    return shared;
}

} // namespace peptail
