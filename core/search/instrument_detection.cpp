#include "core/search/instrument_detection.h"

#include "core/annotation/ion_matches.h"
#include "core/prediction/confidence.h"
#include "core/spectra/centroiding.h"
#include "core/spectra/peak_filters.h"
#include "core/support/messages.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace peptail {
namespace {

constexpr std::size_t sample_size = 400;
constexpr std::size_t fewest_hits = 5;
constexpr double accurate_ppm = 20;

double median(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

/// In ppm.
struct Accuracy {
    explicit Accuracy(std::vector<double> errors) : offset(median(errors)) {
        std::ranges::transform(errors, errors.begin(), [this](double error) { return std::abs(error - offset); });
        spread = median(errors);
    }

    bool is_high() const { return spread < accurate_ppm; }
    /// Sets the offset, and a round tolerance of at least `least` that holds nearly all the errors.
    void propose(const std::string& kind, int least, SettingValues& values) const {
        values[kind + "-offset"] = {fmt::format("{:.1f}", offset)};
        values[kind + "-tol"] = {fmt::format("{}ppm", std::max(least, 5 * static_cast<int>(std::ceil(1.4 * spread))))};
    }

    double offset;
    double spread = 0; ///< The median distance from the offset
};

void add_errors(const Spectrum& spectrum, const Hit& hit, const SearchSettings& settings, MassErrors& errors) {
    const Tolerance tolerance = settings.fragment_tolerance;
    const Precursor precursor{hit.precursor_mz.value_or(spectrum.precursor_mz), hit.charge, spectrum.activation};
    const double mass = neutral_mass(hit.peptide);
    const auto peaks = keep_strongest(centroided_peaks(spectrum, tolerance), 30);
    const auto matches = match_ions(peaks, hit.peptide, precursor, tolerance);
    for (const auto& match : matches) {
        errors.fragments.push_back((peaks[match.peak].mz / match.fragment.mz - 1) * 1e6);
    }
    if (!matches.empty()) {
        errors.precursors.push_back(std::remainder(precursor.neutral_mass() - mass, isotope_spacing) / mass * 1e6);
    }
}

/// `hits` is the number that the accuracy was measured on, or 0 if the declared analyser decided.
std::string account_of(const SearchSettings& settings, std::size_t hits) {
    const auto window = [](Tolerance tolerance, double offset) {
        return offset != 0 ? Stored::tr("{} around {:+}ppm", to_string(tolerance), offset) : to_string(tolerance);
    };
    const auto precursors = window(settings.precursor_tolerance, settings.precursor_offset);
    const auto fragments = window(settings.fragment_tolerance, settings.fragment_offset);
    if (hits > 0) {
        return Stored::tr("The preset auto chose {} from {} confident hits of a first pass: precursors within {:s}, "
                          "fragments within {:s}.",
                          settings.preset, hits, precursors, fragments);
    }
    return settings.preset == "high-res"
               ? Stored::tr("The preset auto chose high-res since a first pass had too few confident hits and the "
                            "spectra are declared as high-resolution: precursors within {:s}, fragments within {:s}.",
                            precursors, fragments)
               : Stored::tr(
                     "The preset auto chose ion-trap since a first pass had too few confident hits and the spectra are "
                     "not declared as high-resolution: precursors within {:s}, fragments within {:s}.",
                     precursors, fragments);
}

} // namespace

std::vector<Spectrum> most_intense(std::span<const Spectrum* const> spectra) {
    std::vector<std::pair<double, std::size_t>> order;
    for (std::size_t i = 0; i < spectra.size(); ++i) {
        const auto& peaks = spectra[i]->peaks;
        order.emplace_back(
            -std::accumulate(peaks.begin(), peaks.end(), 0.0, [](double sum, Peak p) { return sum + p.intensity; }), i);
    }
    std::ranges::sort(order);
    order.resize(std::min(order.size(), sample_size));
    std::vector<Spectrum> sample;
    sample.reserve(order.size());
    for (const auto& entry : order) {
        sample.push_back(*spectra[entry.second]);
    }
    return sample;
}

SearchSettings first_pass_settings(const SettingValues& chosen) {
    auto wide = overlay(without_measured(chosen), {{"preset", {"ion-trap"}},
                                                   {"score", {"rank"}},
                                                   {"null", {"auto"}},
                                                   {"top", {"1"}},
                                                   {"rescore", {"false"}},
                                                   {"store-goodness", {"false"}},
                                                   {"mass-shift", {"none"}},
                                                   {"precursors", {"recorded"}}});
    for (const char* name : {"precursor-tol", "fragment-tol", "isotope-errors"}) {
        wide.erase(name);
    }
    return resolve_settings(wide);
}

MassErrors measure_errors(SlicedSearcher& searcher, std::span<const Spectrum* const> spectra) {
    const auto sample = most_intense(spectra);
    const auto matches = searcher.search(sample);
    MassErrors errors;
    for (std::size_t i = 0; i < sample.size(); ++i) {
        if (const auto& hits = matches[i].hits; !hits.empty() && hits[0].e_value <= confident_e_value) {
            add_errors(sample[i], hits[0], searcher.settings(), errors);
        }
    }
    return errors;
}

DetectedInstrument propose_instrument(const SettingValues& chosen, const MassErrors& errors,
                                      const std::vector<double>& run_precursors, Analyser declared) {
    const auto given = without_measured(chosen);
    SettingValues found;
    bool high_resolution = declared == Analyser::high_resolution;
    const bool measured = errors.precursors.size() >= fewest_hits;
    if (measured) {
        const Accuracy fragments(errors.fragments);
        high_resolution = fragments.is_high();
        if (high_resolution) {
            fragments.propose("fragment", 30, found);
        }
    }
    if (run_precursors.size() >= fewest_hits) {
        const Accuracy precursors(run_precursors);
        found["precursor-tol"] = {"3Da"};
        found["isotope-errors"] = {precursors.is_high() ? "0,1" : "0"};
        if (precursors.is_high()) {
            precursors.propose("precursor", 20, found);
        }
    }
    DetectedInstrument detected{overlay(found, given)};
    auto& values = detected.values;
    values["preset"] = {high_resolution ? "high-res" : "ion-trap"};
    if (!given.contains("fragment-tol")) {
        values.try_emplace("ion-trap-tol", find_setting("ion-trap-tol").default_values);
        if (declared == Analyser::ion_trap && high_resolution) { // What is measured outweighs what is declared.
            values["ion-trap-tol"] = values["fragment-tol"];
        } else if (declared == Analyser::ion_trap) {
            values["fragment-tol"] = values["ion-trap-tol"];
        }
    }
    detected.account = account_of(resolve_settings(detected.values), measured ? errors.precursors.size() : 0);
    return detected;
}

DetectedInstrument detect_instrument(IndexCache& indexes, const SettingValues& chosen,
                                     std::span<const Spectrum> spectra, const std::stop_token& stop) {
    std::vector<const Spectrum*> all;
    std::ranges::transform(spectra, std::back_inserter(all), [](const Spectrum& one) { return &one; });
    SlicedSearcher searcher(indexes, first_pass_settings(chosen), stop);
    const auto errors = measure_errors(searcher, all);
    auto declared = Analyser::undeclared;
    for (const auto analyser : {Analyser::ion_trap, Analyser::high_resolution}) {
        if (2 * std::ranges::count(spectra, analyser, &Spectrum::analyser) > std::ssize(spectra)) {
            declared = analyser;
        }
    }
    return propose_instrument(chosen, errors, errors.precursors, declared);
}

} // namespace peptail
