#include "ui/figures/run_figures.h"

#include "ui/figures/statistics_figures.h"
#include "ui/support/text.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace peptail::ui {
namespace {

using enum Series::Kind;

std::function<QString(Key)> spectrum_describer(const std::shared_ptr<const ResultTables>& tables) {
    return [tables](Key spectrum) {
        const Hit& hit = tables->result().spectra[spectrum].best();
        return Text::tr("%1, E-value %2. Click to see it.")
            .arg(to_qt(to_proforma(hit.peptide)), rough_number(hit.e_value));
    };
}

/// `place` gives a spectrum's point, or nothing.
template <class Place>
Series spectra_series(const SearchResult& result, std::span<const std::size_t> spectra, bool accepted,
                      const Place& place) {
    Series series{.kind = points,
                  .name = accepted ? Text::tr("Accepted") : Text::tr("Others"),
                  .hue = accepted ? Hue::blue : Hue::faint,
                  .weight = accepted ? 1.5 : 1.1};
    for (const auto spectrum : spectra) {
        if (const std::optional<std::pair<double, double>> at = place(result.spectra[spectrum])) {
            series.add(at->first, at->second);
            series.keys.push_back(static_cast<Key>(spectrum));
        }
    }
    return series;
}

Series by_percent(Curve curve, const QString& name, Hue hue) {
    for (auto& fdr : curve.x) {
        fdr *= 100;
    }
    auto series = curve_series(curve, name, hue);
    series.kind = steps;
    return series;
}

} // namespace

std::vector<Figure> overview_figures(const std::shared_ptr<const ResultTables>& tables, const RunOverview& overview,
                                     double fdr) {
    const auto& result = tables->result();
    if (result.spectra.empty()) {
        return {4, {.caption = Text::tr("No spectrum has a hit.")}};
    }
    const bool sampled = overview.accepted_sample.size() + overview.other_sample.size() < result.spectra.size();
    const auto scatter = [&](const QString& title, const QString& x, const QString& y, const auto& place) {
        Figure figure{.title = title,
                      .caption = sampled ? Text::tr("An even sample of the spectra.") : QString(),
                      .x = {x},
                      .y = {y},
                      .series = {spectra_series(result, overview.other_sample, false, place),
                                 spectra_series(result, overview.accepted_sample, true, place)},
                      .describe = spectrum_describer(tables)};
        if (figure.series[0].x.empty() && figure.series[1].x.empty()) {
            figure = {.caption = Text::tr("These spectra have no retention times.")};
        }
        return figure;
    };
    auto errors = scatter(Text::tr("Precursor mass errors"), Text::tr("Precursor m/z"), Text::tr("Error (ppm)"),
                          [](const SearchedSpectrum& one) {
                              const auto point = std::pair(one.spectrum.precursor_mz, one.best().mass_error_ppm);
                              return one.best().has_mass_error() ? std::optional(point) : std::nullopt;
                          });
    if (overview.accepted > 0) {
        errors.rules = {{overview.median_error_ppm,
                         Text::tr("Median %1").arg(fixed_number(overview.median_error_ppm, 1)), Hue::model, false}};
    }
    return {{.title = Text::tr("Targets and decoys"),
             .x = {Text::tr("−log₁₀ E-value of the best hit")},
             .y = {.label = Text::tr("Spectra"), .log = true, .low = 0.6},
             .series = {histogram_series(overview.targets, Text::tr("Targets"), Hue::blue, false),
                        histogram_series(overview.decoys, Text::tr("Decoys"), Hue::vermilion, false)}},
            {.title = Text::tr("Identifications against FDR"),
             .x = {Text::tr("False discovery rate (%)")},
             .y = {.label = Text::tr("Accepted"), .low = 0},
             .series = {by_percent(overview.spectra_by_fdr, Text::tr("Spectra"), Hue::blue),
                        by_percent(overview.peptides_by_fdr, Text::tr("Peptides"), Hue::orange)},
             .rules = {{.at = 100 * fdr, .hue = Hue::data}}},
            errors,
            scatter(Text::tr("Retention time"), Text::tr("Minutes"), Text::tr("Precursor m/z"),
                    [](const SearchedSpectrum& one) {
                        const auto seconds = one.spectrum.retention_seconds;
                        return seconds ? std::optional(std::pair(*seconds / 60, one.spectrum.precursor_mz))
                                       : std::nullopt;
                    })};
}

std::vector<Figure> goodness_survey_figures(const std::shared_ptr<const ResultTables>& tables,
                                            const GoodnessSurvey& survey) {
    if (survey.fits.empty()) {
        return std::vector<Figure>(3);
    }
    Figure scatter{.title = Text::tr("ν against r, with curves of P_M"),
                   .x = {Text::tr("Correlation r")},
                   .y = {Text::tr("Degrees of freedom ν")},
                   .describe = spectrum_describer(tables)};
    for (const auto& [p_model, curve] : survey.contours) {
        scatter.series.push_back(curve_series(curve, rough_number(p_model), nth_hue(scatter.series.size() + 1), true));
        scatter.series.back().sets_view = false;
    }
    auto& fits = scatter.series.emplace_back(
        Series{.kind = points, .name = Text::tr("Spectra"), .hue = Hue::blue, .in_legend = false});
    for (const auto& [spectrum, fit] : survey.fits) {
        fits.add(fit.r, fit.degrees_of_freedom);
        fits.keys.push_back(static_cast<Key>(spectrum));
    }
    const auto counts = [](const Histogram& histogram) {
        auto series = histogram_series(histogram, Text::tr("Spectra"), Hue::blue, false);
        series.in_legend = false;
        return series;
    };
    Figure goodness{.title = Text::tr("Goodness of the null models"),
                    .caption = Text::tr("Under %3: %1 of %2. Left out for too few bins: %4.")
                                   .arg(survey.doubtful)
                                   .arg(survey.fits.size())
                                   .arg(least_goodness)
                                   .arg(survey.tried - survey.fits.size()),
                    .x = {.label = Text::tr("Goodness number"), .low = -0.02, .high = 1.02},
                    .y = {.label = Text::tr("Spectra"), .low = 0},
                    .series = {counts(survey.goodness)}};
    if (!survey.slope_is_fitted) {
        const double level = static_cast<double>(survey.goodness.total) * survey.goodness.width;
        goodness.series.push_back(
            curve_series({{0, 1}, {level, level}}, Text::tr("Expected by chance"), Hue::model, true));
    }
    return {goodness,
            scatter,
            {.title = Text::tr("P_M, the doubt about each model"),
             .caption = Text::tr("An unrelated model gets left of the line once in a hundred."),
             .x = {.label = Text::tr("log₁₀ P_M"), .high = 0},
             .y = {Text::tr("Spectra")},
             .series = {counts(survey.log10_p_model)},
             .rules = {{.at = std::log10(telling_p_model), .hue = Hue::model}}}};
}

QString goodness_answer(const GoodnessSurvey& survey) {
    constexpr std::size_t fewest_fits = 20;
    const auto fits = survey.fits.size();
    if (fits < fewest_fits) {
        return Text::tr("Peptail cannot tell: only %1 of %2 spectra have enough chance scores to check.")
            .arg(fits)
            .arg(survey.tried);
    }
    const auto further = Text::tr("The Calibration tab tests the E-values themselves.");
    if (survey.slope_is_fitted) {
        return sentences({Text::tr("This check cannot tell, since the model is fitted to the very scores. It follows "
                                   "them better than an unrelated one would for %1 of %2 spectra.")
                              .arg(fits - survey.uncorrelated)
                              .arg(fits),
                          further});
    }
    const auto counts =
        Text::tr("%1 of %2 spectra fail the test of the slope, where perfect models would fail %3 by chance.")
            .arg(survey.doubtful)
            .arg(fits)
            .arg(fixed_number(least_goodness * static_cast<double>(fits), 0));
    if (!survey.exceeds_chance()) {
        return sentences({Text::tr("Yes, as far as this sample shows."), counts});
    }
    const auto slope =
        Text::tr("The median slope is %1. Over 1, E-values tend to be too cautious, and under 1 too bold.")
            .arg(fixed_number(survey.median_slope, 2));
    return sentences({Text::tr("Not exactly."), counts, slope, further});
}

Figure gumbel_survey_figure(const GoodnessSurvey& survey) {
    auto counts = histogram_series(survey.gumbel_goodness, Text::tr("Spectra"), Hue::blue, false);
    counts.in_legend = false;
    return {.title = Text::tr("Goodness of the Gumbel fits"),
            .caption = Text::tr("Under %3: %1 of %2. By chance, under 1% are.")
                           .arg(survey.poor_gumbel_fits)
                           .arg(survey.gumbel_goodness.total)
                           .arg(least_gumbel_goodness),
            .x = {.label = Text::tr("Correlation of the maxima"), .low = survey.gumbel_goodness.origin, .high = 1},
            .y = {Text::tr("Spectra")},
            .series = {counts},
            .rules = {{.at = least_gumbel_goodness, .hue = Hue::model}}};
}

Figure coverage_figure(const ResultTables& tables, std::uint32_t protein,
                       std::span<const ResultTables::Placement> placements,
                       std::optional<std::size_t> selected_peptide) {
    const auto& entry = tables.result().database->proteins()[protein];
    const auto spans_of = [](const QString& name, Hue hue) {
        return Series{.kind = spans, .name = name, .hue = hue, .breadth = 0.75};
    };
    auto chain = spans_of(Text::tr("Protein"), Hue::faint);
    chain.add(0.5, 0);
    chain.end = {entry.length + 0.5};
    chain.breadth = 0.3;
    chain.in_legend = false;
    auto others = spans_of(Text::tr("Accepted peptides"), Hue::blue);
    auto selected = spans_of(Text::tr("Selected"), Hue::orange);
    std::vector<std::size_t> lane_ends;
    std::size_t covered = 0;
    std::size_t reached = 0;
    for (const auto& [peptide, first, last] : placements) {
        const auto lane = std::ranges::find_if(lane_ends, [from = first](std::size_t end) { return end <= from; }) -
                          lane_ends.begin();
        lane_ends.resize(std::max<std::size_t>(lane_ends.size(), lane + 1));
        lane_ends[lane] = last;
        covered += std::max(last, reached) - std::max(first, reached);
        reached = std::max(last, reached);
        auto& series = peptide == selected_peptide ? selected : others;
        series.add(static_cast<double>(first) + 0.8, static_cast<double>(lane + 1));
        series.end.push_back(static_cast<double>(last) + 0.2);
        series.keys.push_back(static_cast<Key>(peptide));
        series.readouts.push_back(Text::tr("%1\nResidues %2 to %3. Spectra: %4. Click to see the best.")
                                      .arg(to_qt(tables.links[peptide].proforma), QString::number(first + 1),
                                           QString::number(last),
                                           QString::number(tables.peptides[peptide].hits.size())));
    }
    return {
        .title = Text::tr("%1 · %2 of %3 residues covered")
                     .arg(to_qt(entry.accession), percent(static_cast<double>(covered) / entry.length),
                          QString::number(entry.length)),
        .x = {Text::tr("Residue")},
        .y = {.low = -0.6, .high = std::max(7.0, static_cast<double>(lane_ends.size()) + 0.6), .names = {QString()}},
        .series = {chain, others, selected}};
}

} // namespace peptail::ui
