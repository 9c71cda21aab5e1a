#include "core/quantification/quantification_stage.h"

#include "core/quantification/areas.h"
#include "core/quantification/labels.h"
#include "core/quantification/medians.h"
#include "core/quantification/quantity_remarks.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <fmt/format.h>

namespace peptail {
namespace {

/// Lists the ions of the accepted peptides, and returns where each run saw them.
std::vector<IdentifiedRun> list_ions(SearchResult& result, std::span<const AcceptedForm> forms) {
    constexpr double widest_offset = 50; // ppm. Past that, the recorded precursors say nothing of the MS1 scans.
    const SilacLabels labels(result.settings);
    auto& ions = result.quantification.ions;
    std::vector<IdentifiedRun> runs(result.run_details.size());
    std::vector<std::vector<double>> errors(runs.size());
    for (const auto& form : forms) {
        const auto gains = labels.channels().empty() ? std::vector{0.0} : labels.gains(form.peptide);
        std::map<std::pair<int, long>, std::uint32_t> numbers;
        for (const HitId id : form.hits) {
            const auto& one = result.spectra[id.spectrum];
            const Hit& hit = one.matches.hits[id.rank - 1];
            if (gains.empty() || !one.spectrum.retention_seconds) {
                continue;
            }
            const long volts = std::lround(one.spectrum.faims_volts);
            const auto [number, is_new] = numbers.try_emplace({hit.charge, volts}, ions.size());
            if (is_new) {
                auto& ion = ions.emplace_back(PeptideIon{form.proforma, hit.charge, static_cast<double>(volts), gains});
                for (double& mz : ion.mz) {
                    mz = mz_of(neutral_mass(form.peptide) + mz, hit.charge);
                }
            }
            runs[one.run].sightings.push_back({number->second, static_cast<float>(*one.spectrum.retention_seconds)});
            if (hit.has_mass_error() && std::abs(hit.mass_error_ppm) < widest_offset) {
                errors[one.run].push_back(hit.mass_error_ppm);
            }
        }
    }
    for (std::size_t run = 0; run < runs.size(); ++run) {
        runs[run].fraction = result.run_details[run].fraction;
        runs[run].offset_ppm = errors[run].empty() ? 0 : median_in_place(errors[run]);
    }
    return runs;
}

QuantityKind measure_in_ms1(SearchResult& result, std::span<const AcceptedForm> forms, const TileSource& tiles,
                            const std::stop_token& stop) {
    auto& quantification = result.quantification;
    quantification.channels = SilacLabels(result.settings).channels();
    measure_areas(quantification, list_ions(result, forms), tiles, result.settings.transfer_fdr, stop);
    if (quantification.areas.empty()) {
        quantification.ions.clear();
        quantification.runs.clear();
        return QuantityKind::spectral_counts;
    }
    return quantification.channels.empty() ? QuantityKind::label_free : QuantityKind::silac;
}

} // namespace

bool wants_reporters(const SearchSettings& settings) {
    return settings.quantify == Quantify::reporters ||
           (settings.quantify == Quantify::by_label && isobaric_tag_of(settings) != nullptr);
}

bool wants_areas(const SearchSettings& settings) {
    return settings.quantify != Quantify::none && !wants_reporters(settings);
}

void check_channels(std::span<const Run> runs, const SearchSettings& settings, const std::string& design_file) {
    auto known = wants_reporters(settings) ? std::vector<std::string>() : SilacLabels(settings).channels();
    const auto* own_tag = isobaric_tag_of(settings);
    for (const auto& tag : isobaric_tags()) {
        for (const auto& channel : tag.channels) {
            if (wants_reporters(settings) && (own_tag == nullptr || own_tag == &tag)) {
                known.emplace_back(channel.name);
            }
        }
    }
    for (const auto& run : runs) {
        for (const auto& held : run.samples) {
            if (settings.quantify == Quantify::none || held.channel.empty() ||
                std::ranges::count(known, held.channel) > 0) {
                continue;
            }
            throw FileError(design_file, Message::tr("line {}", held.line),
                            known.empty()
                                ? Message::tr("it has the channel {}, but the search has no label; set the experiment",
                                              held.channel)
                                : Message::tr("the search's label has no channel {}, only {}", held.channel,
                                              fmt::join(known, ", ")));
        }
    }
}

void quantify(SearchResult& result, const SignalSource& signal_of, const TileSource& tiles,
              const std::stop_token& stop) {
    const auto forms = accepted_forms(result, peptide_rows(result));
    const auto earlier_notes = std::ssize(result.notes);
    auto& kind = result.quantification.kind;
    if (wants_reporters(result.settings)) {
        const auto* tag = isobaric_tag_of(result.settings);
        tag = tag != nullptr ? tag : tag_in_spectra(result, signal_of);
        kind = tag != nullptr && measure_reporters(result, *tag, signal_of, stop) ? QuantityKind::reporters
                                                                                  : QuantityKind::spectral_counts;
    } else {
        kind = measure_in_ms1(result, forms, tiles, stop);
    }
    remark_on_quantities(result, forms, wants_reporters(result.settings));
    result.quantification.notes.assign(result.notes.begin() + earlier_notes, result.notes.end());
}

} // namespace peptail
