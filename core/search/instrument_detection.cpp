#include "core/search/instrument_detection.h"

#include "core/scoring/annotation.h"
#include "core/search/batch_searcher.h"
#include "core/spectra/centroiding.h"
#include "core/spectra/peak_filters.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace peptail {
namespace {

constexpr std::size_t sample_size = 400;
constexpr std::size_t fewest_hits = 5;
constexpr double confident_e_value = 0.005;

/// The most intense spectra, which are the likeliest to be identified.
std::vector<Spectrum> take_sample(std::span<const Spectrum> spectra) {
    std::vector<std::pair<double, std::size_t>> order;
    for (std::size_t i = 0; i < spectra.size(); ++i) {
        const auto& peaks = spectra[i].peaks;
        order.emplace_back(
            -std::accumulate(peaks.begin(), peaks.end(), 0.0, [](double sum, Peak p) { return sum + p.intensity; }), i);
    }
    std::ranges::sort(order);
    order.resize(std::min(order.size(), sample_size));
    std::vector<Spectrum> sample;
    sample.reserve(order.size());
    for (const auto& entry : order) {
        sample.push_back(spectra[entry.second]);
    }
    return sample;
}

double quantile(std::vector<double> values, double share) {
    const auto nth = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
    std::ranges::nth_element(values, nth);
    return *nth;
}

/// Absolute errors in ppm.
struct MassErrors {
    std::vector<double> precursors; ///< From the nearest isotope peak
    std::vector<double> fragments;
};

void add_errors(const Spectrum& spectrum, const Hit& hit, Tolerance tolerance, MassErrors& errors) {
    const Precursor precursor{spectrum.precursor_mz, hit.charge, spectrum.activation};
    const double mass = neutral_mass(hit.peptide);
    const auto peaks = keep_strongest(centroided_peaks(spectrum, tolerance), 30);
    const auto matches = match_ions(peaks, hit.peptide, precursor, tolerance);
    for (const auto& match : matches) {
        errors.fragments.push_back(std::abs(peaks[match.peak].mz / match.fragment.mz - 1) * 1e6);
    }
    if (!matches.empty()) {
        errors.precursors.push_back(std::abs(std::remainder(precursor.neutral_mass() - mass, isotope_spacing)) / mass *
                                    1e6);
    }
}

/// A round tolerance that holds nearly all errors with this median, and is at least `least` ppm.
std::string tolerance_for(double median_ppm, int least) {
    return fmt::format("{}ppm", std::max(least, 10 * static_cast<int>(std::ceil(0.4 * median_ppm))));
}

} // namespace

DetectedInstrument detect_instrument(std::shared_ptr<const PeptideIndex> index, const SettingValues& chosen,
                                     std::span<const Spectrum> spectra, const std::stop_token& stop) {
    auto wide = overlay(chosen, {{"preset", {"ion-trap"}}, {"score", {"rank"}}, {"null", {"auto"}}, {"top", {"1"}}});
    for (const char* name : {"precursor-tol", "fragment-tol", "isotope-errors"}) {
        wide.erase(name);
    }
    const SearchContext context(std::move(index), resolve_settings(wide));
    const auto sample = take_sample(spectra);
    const auto matches = BatchSearcher(context).search(sample, stop);
    MassErrors errors;
    for (std::size_t i = 0; i < sample.size(); ++i) {
        if (const auto& hits = matches[i].hits; !hits.empty() && hits[0].e_value <= confident_e_value) {
            add_errors(sample[i], hits[0], context.settings().fragment_tolerance, errors);
        }
    }

    SettingValues found;
    bool high_resolution = false;
    std::string basis;
    if (errors.precursors.size() >= fewest_hits) {
        constexpr double accurate_ppm = 20;
        const double precursor_error = quantile(errors.precursors, 0.5);
        const double fragment_error = quantile(errors.fragments, 0.5);
        high_resolution = fragment_error < accurate_ppm;
        if (high_resolution) {
            found["fragment-tol"] = {tolerance_for(fragment_error, 30)};
        }
        const bool accurate = precursor_error < accurate_ppm;
        found["precursor-tol"] = {accurate ? tolerance_for(precursor_error, 10) : "3Da"};
        found["isotope-errors"] = {accurate ? "0,1" : "0"};
        basis = fmt::format("{} confident hits of a first pass have median errors of {:.1f} ppm (precursors) and "
                            "{:.1f} ppm (fragments)",
                            errors.precursors.size(), precursor_error, fragment_error);
    } else {
        high_resolution =
            2 * std::ranges::count(spectra, Analyser::high_resolution, &Spectrum::analyser) > std::ssize(spectra);
        basis =
            fmt::format("a first pass had too few confident hits, and the spectra are {}declared as high-resolution",
                        high_resolution ? "" : "not ");
    }
    DetectedInstrument detected{overlay(found, chosen)};
    detected.values["preset"] = {high_resolution ? "high-res" : "ion-trap"};
    const auto settings = resolve_settings(detected.values);
    detected.account = fmt::format(
        "The preset auto chose {}: {}. Tolerances used: {} for precursors, {} for fragments.", settings.preset, basis,
        to_string(settings.precursor_tolerance), to_string(settings.fragment_tolerance));
    return detected;
}

} // namespace peptail
