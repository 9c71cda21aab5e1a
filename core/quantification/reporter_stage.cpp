#include "core/quantification/reporter_stage.h"

#include "core/quantification/reporter_intensities.h"
#include "core/quantification/reporter_kits.h"
#include "core/support/errors.h"
#include "core/support/even_sample.h"
#include "core/support/messages.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <set>

namespace peptail {
namespace {

enum class ReporterScan : std::uint8_t { accurate_ms2, ion_trap_ms2, ms3 };

/// Gives the spectra all the tag's channels.
std::vector<ReporterScan> read_reporters(SearchResult& result, const IsobaricTag& tag, const SignalSource& signal_of,
                                         const std::stop_token& stop) {
    std::vector<ReporterScan> scans(result.spectra.size());
    tbb::parallel_for(std::size_t{0}, scans.size(), [&](std::size_t index) {
        throw_if_stopped(stop);
        auto& one = result.spectra[index];
        const auto signal = signal_of(index);
        const auto instrument = result.instrument_of(one);
        if (signal.ms3_reporters) {
            scans[index] = ReporterScan::ms3;
            one.reporters = reporter_intensities(*signal.ms3_reporters, tag, false);
            return;
        }
        const bool is_coarse = signal.analyser == Analyser::undeclared
                                   ? is_low_resolution(instrument.fragment_tolerance)
                                   : signal.analyser == Analyser::ion_trap;
        scans[index] = is_coarse ? ReporterScan::ion_trap_ms2 : ReporterScan::accurate_ms2;
        one.reporters = reporter_intensities(reporter_peaks(signal), tag, is_coarse);
    });
    return scans;
}

std::vector<std::string> designed_channels(const SearchResult& result) {
    std::vector<std::string> names;
    for (const auto& run : result.run_details) {
        std::ranges::transform(run.samples, std::back_inserter(names), &RunSample::channel);
    }
    return names;
}

void keep_channels_of_kit(SearchResult& result, const IsobaricTag& tag, bool is_coarse) {
    const auto& quantification = result.quantification;
    std::vector<std::size_t> places;
    places.reserve(quantification.channels.size());
    for (const auto& name : quantification.channels) {
        places.push_back(std::ranges::find(tag.channels, name, &ReporterChannel::name) - tag.channels.begin());
    }
    const ImpurityCorrection correct(quantification.channels, quantification.impurities,
                                     reporter_tolerance(tag, is_coarse));
    tbb::parallel_for(std::size_t{0}, result.spectra.size(), [&](std::size_t index) {
        auto& one = result.spectra[index];
        if (!one.reporters.empty()) {
            std::vector<float> kept(places.size());
            std::ranges::transform(places, kept.begin(), [&](std::size_t place) { return one.reporters[place]; });
            one.reporters = std::move(kept);
            one.corrected_reporters = quantification.impurities.empty() ? std::vector<float>() : correct(one.reporters);
        }
    });
}

void remark_on_impurities(SearchResult& result) {
    const auto& quantification = result.quantification;
    auto unlisted = quantification.channels;
    std::erase_if(unlisted, [&](const std::string& name) {
        return std::ranges::count(quantification.impurities, name, &Impurity::channel) > 0;
    });
    if (quantification.impurities.empty()) {
        result.notes.emplace_back(
            Stored::tr("The reporter ions are not corrected for impurities, since the lot's table was not given."));
    } else if (!unlisted.empty()) {
        ++result.warnings[Stored::tr("tables of impurities that lack the channels {}, which were taken as pure",
                                     fmt::join(unlisted, ", "))];
    }
}

} // namespace

void measure_purity(SearchResult& result, const std::function<SurveyWindow(std::size_t)>& surveys,
                    const std::stop_token& stop) {
    tbb::parallel_for(std::size_t{0}, result.spectra.size(), [&](std::size_t index) {
        throw_if_stopped(stop);
        auto& one = result.spectra[index];
        const auto window = surveys(index);
        const double offset = result.instrument_of(one).precursor_offset;
        for (auto& hit : one.matches.hits) {
            hit.precursor_purity = precursor_purity(hit, one.spectrum, window, offset);
        }
    });
}

const IsobaricTag* tag_in_spectra(const SearchResult& result, const SignalSource& signal_of) {
    constexpr std::size_t most_sampled = 500;
    std::vector<std::vector<Peak>> of_ms2;
    std::vector<std::vector<Peak>> of_ms3;
    for (const auto index : even_positions(result.spectra.size(), most_sampled)) {
        auto signal = signal_of(index);
        (signal.ms3_reporters ? of_ms3 : of_ms2).push_back(signal.ms3_reporters.value_or(signal.peaks));
    }
    return tag_by_reporters(of_ms3.empty() ? of_ms2 : of_ms3);
}

bool measure_reporters(SearchResult& result, const IsobaricTag& tag, const SignalSource& signal_of,
                       const std::stop_token& stop) {
    const auto scans = read_reporters(result, tag, signal_of, stop);
    std::set<std::uint32_t> runs_with_ms3;
    for (std::size_t index = 0; index < scans.size(); ++index) {
        if (scans[index] == ReporterScan::ms3) {
            runs_with_ms3.insert(result.spectra[index].run);
        }
    }
    KitDetector detector(tag);
    std::size_t coarse = 0;
    for (std::size_t index = 0; index < scans.size(); ++index) {
        auto& one = result.spectra[index];
        if (scans[index] != ReporterScan::ms3 && runs_with_ms3.contains(one.run)) {
            one.reporters.clear();
        }
        coarse += scans[index] == ReporterScan::ion_trap_ms2 && !one.reporters.empty() ? 1 : 0;
        detector.add(one.reporters);
    }
    if (!detector.saw_reporters()) {
        for (auto& one : result.spectra) {
            one.reporters.clear();
        }
        return false;
    }
    const auto& kit = detector.kit(designed_channels(result));
    result.quantification.kit = kit.name;
    result.quantification.channels.assign(kit.channels.begin(), kit.channels.end());
    keep_channels_of_kit(result, tag, 2 * coarse > scans.size());
    result.notes.push_back(Stored::tr("Quantities are from the reporter ions of {}, in the {} scans.", kit.name,
                                      runs_with_ms3.empty() ? "MS2" : "MS3"));
    remark_on_impurities(result);
    if (coarse > 0 && tag.name.starts_with("TMT")) {
        result.warnings[Stored::tr(
            "spectra whose reporter ions are of low resolution, which cannot tell TMT's N and C channels apart")] =
            coarse;
    }
    return true;
}

} // namespace peptail
