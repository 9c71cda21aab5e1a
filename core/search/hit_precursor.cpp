#include "core/search/hit_precursor.h"

#include "core/search/query.h"
#include "core/survey/envelopes.h"

#include <algorithm>
#include <cmath>

namespace peptail {

void set_precursor(Hit& hit, const Precursor& precursor, const SearchSettings& settings, double peptide_mass) {
    const auto error_at = [&](int isotope) {
        return precursor.neutral_mass() - isotope * isotope_spacing - peptide_mass;
    };
    const auto distance_at = [&](int isotope) { return std::abs(error_at(isotope)); };
    hit.isotope_error = std::ranges::min(isotope_errors_of(precursor, settings), {}, distance_at);
    hit.mass_error_ppm = error_at(hit.isotope_error) / peptide_mass * 1e6;
    hit.precursor_mz = precursor.mz;
    hit.precursor_source = precursor.source;
    if (settings.mass_shifts) {
        hit.mass_shift = (hit.mass_error_ppm - settings.precursor_offset) * 1e-6 * peptide_mass;
    }
}

void set_shift(Hit& hit, double shift, int isotope_error) {
    constexpr double steps_per_dalton = 1e4;
    hit.shifted = true;
    hit.mass_shift = std::round(shift * steps_per_dalton) / steps_per_dalton;
    hit.isotope_error = isotope_error;
    hit.mass_error_ppm = 0;
}

void find_precursor(Hit& hit, const Spectrum& spectrum, const SearchSettings& settings) {
    const double mass = neutral_mass(hit.peptide);
    double least_error = settings.precursor_tolerance.at(mass) / mass * 1e6;
    std::optional<Precursor> nearest;
    // In a wide window, every peptide would fit the recorded precursor.
    for (const auto& precursor : is_low_resolution(settings.precursor_tolerance)
                                     ? std::vector<Precursor>()
                                     : precursors_to_try(spectrum, settings)) {
        Hit tried;
        set_precursor(tried, precursor, settings, mass);
        const double error = std::abs(tried.mass_error_ppm - settings.precursor_offset);
        if (precursor.charge == hit.charge && error <= least_error) {
            least_error = error;
            nearest = precursor;
        }
    }
    if (nearest) {
        set_precursor(hit, *nearest, settings, mass);
        describe_envelope(hit, spectrum.survey);
    } else {
        hit.precursor_mz = std::nullopt;
        hit.mass_shift = std::nullopt;
        hit.precursor_source = PrecursorSource::window;
    }
}

void describe_envelope(Hit& hit, const SurveyWindow& window) {
    const double monoisotopic_mz = hit.precursor_mz.value_or(0) - hit.isotope_error * isotope_spacing / hit.charge;
    if (const auto* envelope = find_envelope(window, monoisotopic_mz, hit.charge)) {
        hit.precursor_intensity = envelope->intensity;
        hit.window_share = envelope->window_share;
        hit.envelope_fit = envelope->envelope_fit;
    }
}

} // namespace peptail
