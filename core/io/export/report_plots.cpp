#include "core/io/export/report_plots.h"

#include "core/io/export/matched_ions.h"
#include "core/io/export/wording.h"
#include "core/quantification/comparison.h"
#include "core/support/even_sample.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace peptail {
namespace {

constexpr auto svg_blue = "#0b6fb8";
constexpr auto svg_red = "#cf3a2b";
constexpr auto svg_orange = "#e69500";
constexpr auto svg_grey = "#9aa1a9";

/// Bars that are centred on the multiples of `breadth`.
SvgSeries counted_in_bins(std::span<const double> values, double breadth, const char* colour = svg_blue,
                          const char* name = "") {
    std::map<double, double> counts;
    for (const double value : values) {
        if (std::isfinite(value)) {
            ++counts[std::round(value / breadth) * breadth];
        }
    }
    SvgSeries series{.name = name, .colour = colour, .breadth = breadth};
    for (const auto& [x, count] : counts) {
        series.points.push_back({x, count});
    }
    return series;
}

double bin_breadth(std::span<const double> values) {
    constexpr double bins = 40;
    if (values.empty()) {
        return 1;
    }
    const auto [low, high] = std::ranges::minmax(values);
    return high - low > 1e-3 && std::isfinite(high - low) ? (high - low) / bins : 1;
}

SvgPlot e_value_plot(const SearchResult& result) {
    constexpr double last_bin = 20;
    std::vector<double> targets;
    std::vector<double> decoys;
    for (const auto& spectrum : result.spectra) {
        const Hit& hit = spectrum.best();
        (hit.decoy ? decoys : targets).push_back(std::min(-std::log10(hit.e_value), last_bin));
    }
    return {"Targets and decoys",
            fmt::format("Each spectrum's best hit. Wrong targets lie where decoys do, and true ones to their right. "
                        "E-values under 1e-{0:g} are counted at {0:g}.",
                        last_bin),
            "−log₁₀ E-value",
            "Spectra",
            {counted_in_bins(targets, 0.5, svg_blue, "Targets"), counted_in_bins(decoys, 0.5, svg_orange, "Decoys")}};
}

SvgPlot acceptance_plot(const SearchResult& result, const Acceptance& acceptance) {
    std::vector<double> q_values;
    for (const auto& spectrum : result.spectra) {
        if (!spectrum.best().decoy) {
            q_values.push_back(acceptance.q_value(spectrum.best()).value_or(1));
        }
    }
    std::ranges::sort(q_values);
    SvgSeries line{.kind = SvgSeries::Kind::line, .colour = svg_blue};
    for (int step = 0; step <= 200 && !q_values.empty(); ++step) {
        const double percent = step / 20.0;
        const auto accepted = std::ranges::upper_bound(q_values, percent / 100) - q_values.begin();
        line.points.push_back({percent, static_cast<double>(accepted)});
    }
    return {"Identified spectra by FDR",
            "What a stricter or a looser threshold would accept.",
            "FDR (%)",
            "Spectra",
            {line}};
}

SvgPlot spectrum_plot(const ExportSource& source, HitId id) {
    const auto& searched = source.result().spectra[id.spectrum];
    const Hit& hit = source.hit(id);
    const SpectrumIons ions(source.file(), id.spectrum);
    float tallest = std::numeric_limits<float>::min();
    for (const auto& peak : ions.peaks()) {
        tallest = std::max(tallest, peak.intensity);
    }
    SvgSeries others{SvgSeries::Kind::stems, "Other peaks", svg_grey};
    SvgSeries n_terminal{SvgSeries::Kind::stems, "N-terminal ions", svg_blue};
    SvgSeries c_terminal{SvgSeries::Kind::stems, "C-terminal ions", svg_red};
    std::vector<bool> matched(ions.peaks().size());
    for (const auto& ion : ions.matched(hit)) {
        if (!matched[ion.peak]) {
            matched[ion.peak] = true;
            const auto& peak = ions.peak_of(ion);
            (is_n_terminal(ion.fragment.series) ? n_terminal : c_terminal)
                .points.push_back({peak.mz, 100.0 * peak.intensity / tallest, label(ion.fragment)});
        }
    }
    for (std::size_t i = 0; const auto& peak : ions.peaks()) {
        if (!matched[i++]) {
            others.points.push_back({peak.mz, 100.0 * peak.intensity / tallest});
        }
    }
    return {.title = "The PSM with the lowest E-value",
            .caption = fmt::format("{} at charge {}, E-value {:.2g}. {}, {}.", to_proforma(hit.peptide), hit.charge,
                                   hit.e_value, source.result().runs[searched.run], searched.spectrum.id),
            .x_label = "m/z",
            .y_label = "Intensity (%)",
            .series = {others, n_terminal, c_terminal},
            .wide = true};
}

SvgPlot distributions_plot(const Quantities& quantities) {
    SvgPlot plot{"Distributions",
                 "A line for each sample. Samples that were loaded and normalised alike lie on each other.",
                 "log₂ protein quantity", "Proteins at or under it (%)"};
    for (std::size_t sample = 0; sample < quantities.layout.samples.size(); ++sample) {
        const auto logs = log2_quantities(quantities, sample);
        SvgSeries line{.kind = SvgSeries::Kind::line, .colour = svg_blue};
        for (const auto i : even_positions(logs.size(), 100)) {
            line.points.push_back({logs[i], 100 * static_cast<double>(i + 1) / static_cast<double>(logs.size())});
        }
        if (!line.points.empty()) {
            plot.series.push_back(std::move(line));
        }
    }
    return plot;
}

SvgPlot volcano_plot(const Comparison& comparison) {
    constexpr double fdr = 0.05;
    SvgSeries changed{.kind = SvgSeries::Kind::dots, .name = "q ≤ 0.05", .colour = svg_red};
    SvgSeries others{.kind = SvgSeries::Kind::dots, .name = "Others", .colour = svg_grey};
    for (const auto& change : comparison.changes) {
        if (change) {
            (change->q_value <= fdr ? changed : others)
                .points.push_back({change->log2_ratio, -std::log10(std::max(change->p_value, 1e-300))});
        }
    }
    return {fmt::format("{} against {}", comparison.conditions.second, comparison.conditions.first),
            fmt::format("By the moderated t-test, {} changed at 5% FDR. {} in only one of the two, and not tested.",
                        counted(changed.points.size(), "protein"), counted(comparison.in_one_only, "is", "are")),
            "log₂ ratio",
            "−log₁₀ P",
            {others, changed}};
}

} // namespace

std::vector<SvgPlot> quantity_plots(const Quantities& quantities) {
    constexpr std::size_t most_plots = 7;
    std::vector plots{distributions_plot(quantities)};
    for (const auto& conditions : testable_pairs(quantities.result, quantities.layout)) {
        if (plots.size() < most_plots) {
            plots.push_back(volcano_plot(compare(quantities, conditions)));
        }
    }
    std::erase_if(plots, [](const SvgPlot& plot) {
        return std::ranges::all_of(plot.series, [](const SvgSeries& series) { return series.points.empty(); });
    });
    return plots;
}

std::vector<SvgPlot> report_plots(const ExportSource& source, const ExportSelection& selection) {
    const auto& result = source.result();
    std::vector<double> errors;
    std::vector<double> minutes;
    std::vector<double> charges;
    std::vector<double> missed_cleavages;
    for (const HitId id : selection.hits) {
        const Hit& hit = source.hit(id);
        if (hit.has_mass_error()) {
            errors.push_back(hit.mass_error_ppm);
        }
        if (const auto seconds = result.spectra[id.spectrum].spectrum.retention_seconds) {
            minutes.push_back(*seconds / 60);
        }
        charges.push_back(hit.charge);
        missed_cleavages.push_back(hit.missed_cleavages);
    }
    const auto of_psms = [](const char* title, const char* x_label, std::span<const double> values, bool whole) {
        return SvgPlot{title,  fmt::format("Of {} in this report.", counted(values.size(), "PSM")), x_label,
                       "PSMs", {counted_in_bins(values, whole ? 1 : bin_breadth(values))},          whole};
    };
    std::vector plots{e_value_plot(result),
                      acceptance_plot(result, selection.acceptance),
                      of_psms("Precursor mass errors", "Observed less calculated (ppm)", errors, false),
                      of_psms("Retention times", "Retention time (min)", minutes, false),
                      of_psms("Charges", "Precursor charge", charges, true),
                      of_psms("Missed cleavages", "Missed cleavages", missed_cleavages, true)};
    if (!selection.hits.empty()) {
        const auto e_value = [&](HitId id) { return source.hit(id).e_value; };
        plots.push_back(spectrum_plot(source, std::ranges::min(selection.hits, {}, e_value)));
    }
    std::erase_if(plots, [](const SvgPlot& plot) {
        return std::ranges::all_of(plot.series, [](const SvgSeries& series) { return series.points.empty(); });
    });
    return plots;
}

} // namespace peptail
