#include "core/quantification/quantity_remarks.h"

#include "core/quantification/ion_readings.h"
#include "core/quantification/roll_up.h"
#include "core/support/messages.h"

#include <fmt/format.h>

namespace peptail {
namespace {

void remark_on_reporters(SearchResult& result, std::span<const AcceptedForm> forms) {
    std::map<ReporterUse, std::size_t> counts;
    std::size_t all = 0;
    std::size_t of_unknown_purity = 0;
    for (const auto& form : forms) {
        for (const HitId id : form.hits) {
            const auto use = reporter_use(result, id);
            ++counts[use];
            ++all;
            of_unknown_purity +=
                use == ReporterUse::used && !result.spectra[id.spectrum].best().precursor_purity ? 1 : 0;
        }
    }
    result.notes.push_back(Stored::tr(
        "Quantities use {} of the {} accepted PSMs: {} are chimeric, {} are impure and {} have no reporter ions.",
        counts[ReporterUse::used], all, counts[ReporterUse::chimeric], counts[ReporterUse::impure],
        counts[ReporterUse::no_reporters]));
    if (of_unknown_purity > 0) {
        result.notes.push_back(Stored::tr(
            "The purity of {} of those used is not known, for want of accurate MS1 scans.", of_unknown_purity));
    }
    if (result.runs.size() > 1 && result.run_details.front().samples.empty()) {
        result.notes.emplace_back(Stored::tr("Without a design, all runs were taken as fractions of one plex."));
    }
}

void remark_on_areas(SearchResult& result) {
    RunChromatography all;
    std::map<int, int> runs_by_fraction;
    for (std::size_t run = 0; const auto& one : result.quantification.runs) {
        runs_by_fraction[result.run_details[run++].fraction] += one.peak_seconds > 0 ? 1 : 0;
    }
    bool matched = false;
    for (std::size_t run = 0; run < result.runs.size(); ++run) {
        const auto& one = result.quantification.runs[run];
        all.identified += one.identified;
        all.measured += one.measured;
        all.cut_off += one.cut_off;
        all.transferred += one.transferred;
        all.false_transfers += one.false_transfers;
        matched = matched || one.alignment_seconds;
        const bool could_match =
            result.settings.transfer_fdr > 0 && runs_by_fraction[result.run_details[run].fraction] > 1;
        if (one.peak_seconds == 0) {
            result.notes.push_back(
                Stored::tr("{} has no areas: it lacks accepted peptides, or accurate MS1 scans that show them.",
                           result.runs[run]));
        } else if (could_match && !one.alignment_seconds) {
            result.notes.push_back(Stored::tr(
                "{} shares too few peptides with the other runs to be aligned, so nothing was matched to it.",
                result.runs[run]));
        }
    }
    result.notes.push_back(Stored::tr(
        "Quantities are areas in the MS1 scans, which show {} of the {} peptide ions that the runs identified.",
        all.measured, all.identified));
    if (all.cut_off > 0) {
        result.notes.push_back(
            Stored::tr("{} more are cut off by the start or the end of a run, and have no area.", all.cut_off));
    }
    if (all.transferred > 0) {
        result.notes.push_back(Stored::tr("Matching between runs added {} areas, of which decoys put {:.2g}% as wrong.",
                                          all.transferred,
                                          100 * all.false_transfers / static_cast<double>(all.transferred)));
    } else if (matched) {
        result.notes.emplace_back(Stored::tr("Matching between runs added no area within its FDR."));
    }
}

} // namespace

void remark_on_quantities(SearchResult& result, std::span<const AcceptedForm> forms, bool sought_reporters) {
    const auto kind = result.quantification.kind;
    if (kind == QuantityKind::spectral_counts) {
        if (sought_reporters) {
            ++result.warnings[Stored::tr("searches that found no reporter ions, and give only spectral counts")];
        } else if (result.settings.quantify == Quantify::label_free) {
            ++result.warnings[Stored::tr(
                "searches that found no accepted peptide in accurate MS1 scans, and give only spectral counts")];
        }
        return;
    }
    kind == QuantityKind::reporters ? remark_on_reporters(result, forms) : remark_on_areas(result);
    const SampleLayout layout(result.quantification, result.run_details);
    std::ranges::copy(IonReadings(result, layout, forms).remarks(), std::back_inserter(result.notes));
    if (const auto remark = RollUp(layout, kind).remark(); !remark.empty()) {
        result.notes.push_back(remark);
    }
}

} // namespace peptail
