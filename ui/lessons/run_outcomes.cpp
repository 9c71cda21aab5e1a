#include "ui/figures/statistics_figures.h"
#include "ui/figures/survey_figures.h"
#include "ui/lessons/lesson_outcomes.h"
#include "ui/support/text.h"

#include <algorithm>
#include <stdexcept>

namespace peptail::ui::outcomes {
namespace {

Series in_percent(Series series) {
    for (double& y : series.y) {
        y *= 100;
    }
    return series;
}

Series undetermined_series(const std::vector<Call>& calls, bool by_decoys, Measure measure) {
    const std::array<QString, measure_count> names = {Text::tr("Posterior"), Text::tr("Lead in similarity index"),
                                                      Text::tr("Lead in score"), Text::tr("E-value")};
    const auto index = static_cast<std::size_t>(measure);
    auto series = in_percent(curve_series(fdr_by_undetermined(calls, by_decoys), names.at(index), nth_hue(index)));
    for (double& x : series.x) {
        x *= 100;
    }
    return series;
}

Figure undetermined_frame(const QString& title) {
    return {.title = title,
            .x = {.label = Text::tr("Spectra left undetermined (%)"), .low = 0, .high = 100},
            .y = {.label = Text::tr("FDR (%)"), .low = 0}};
}

} // namespace

LessonOutcome cutoff(const CourseMaterial& material, Values values) {
    const auto tried = try_cutoff(material.ranked, values[0] / 100);
    const Figure scores{
        .title = Text::tr("The best hit of every spectrum"),
        .x = {material.ranked.rescored ? Text::tr("Score (log-odds of being right)") : Text::tr("Score (−ln E)")},
        .y = {.label = Text::tr("Spectra"), .log = true, .low = 0.6},
        .series = {histogram_series(tried.target_scores, Text::tr("Targets"), Hue::blue, false),
                   histogram_series(tried.decoy_scores, Text::tr("Decoys"), Hue::vermilion, false)},
        .rules = {{tried.score, Text::tr("Accepted →"), Hue::ink}}};
    Figure rates{.title = Text::tr("The FDR of each cut-off"),
                 .x = {Text::tr("Targets accepted")},
                 .y = {.label = Text::tr("FDR (%)"), .log = true},
                 .series = {in_percent(curve_series(tried.estimates, Text::tr("Estimated FDR"), Hue::faint)),
                            in_percent(curve_series(tried.q_values, Text::tr("q-value"), Hue::green))},
                 .rules = {{static_cast<double>(tried.targets), {}, Hue::ink}, {1, percent(0.01), Hue::data, false}}};
    return {{scores, rates},
            Text::tr("Accepted: targets %1, decoys %2. With one decoy added for caution, the FDR is (%2 + 1) / %1 = "
                     "%3. The last hit's q-value is %4.")
                .arg(tried.targets)
                .arg(tried.decoys)
                .arg(percent(tried.estimate), percent(tried.q_value))};
}

LessonOutcome chimeric(const CourseMaterial& material, Values values) {
    if (!material.chimeric) {
        throw std::runtime_error(Text::tr("No spectrum of this run has two sure peptides. Learn from another run, "
                                          "searched for co-eluted peptides.")
                                     .toStdString());
    }
    const auto tried = try_chimeric(*material.chimeric, values[0]);
    const auto& first = tried.spectrum.peptides[0];
    const auto& second = tried.spectrum.peptides[1];
    LessonOutcome outcome{{fit_figure(tried.spectrum)},
                          Text::tr("%1 has %2 of the intensity and scores %3. %4 has %5 and scores %6, or %7 on the "
                                   "peaks that the first leaves.")
                              .arg(to_qt(first.peptide.sequence), percent(first.fitted_share),
                                   fixed_number(tried.first_score, 1), to_qt(second.peptide.sequence),
                                   percent(second.fitted_share), fixed_number(tried.second_score, 1),
                                   fixed_number(tried.second_score_on_rest, 1))};
    if (!tried.spectrum.survey.peaks.empty()) {
        outcome.figures.push_back(isolation_figure(material.chimeric->spectrum));
    }
    return outcome;
}

LessonOutcome emissions(const CourseMaterial& material, Values values) {
    const auto check = check_emissions(material.likelihood.known, values[0]);
    Series bins{.kind = points,
                .name = Text::tr("Bins, with their numbers of peaks"),
                .x = check.logits.x,
                .y = check.logits.y,
                .weight = 2.2};
    for (const auto count : check.peaks) {
        bins.labels.push_back(QString::number(count));
    }
    const Figure logits{.title = Text::tr("Stronger predictions are seen more often"),
                        .x = {Text::tr("Predicted intensity")},
                        .y = {Text::tr("Log-odds of a match")},
                        .series = {curve_series(check.line, Text::tr("Fit"), Hue::model), bins}};
    const Figure intensities{.title = Text::tr("Matched peaks are stronger"),
                             .x = {Text::tr("Observed intensity")},
                             .y = {Text::tr("Density")},
                             .series = {histogram_series(check.unmatched, Text::tr("Unmatched"), Hue::faint, true),
                                        histogram_series(check.matched, Text::tr("Matched"), Hue::blue, true)}};
    const auto observed = static_cast<double>(check.matched.total + check.unmatched.total);
    return {{logits, intensities},
            Text::tr("In %1 spectra, %2 of the observed peaks match. The line's slope is %3. The model, which also "
                     "allows for chance matches, has β = %4.")
                .arg(material.likelihood.known.size())
                .arg(percent(static_cast<double>(check.matched.total) / observed), fixed_number(check.slope, 1),
                     fixed_number(check.beta, 1))};
}

LessonOutcome posterior_calibration(const CourseMaterial& material, Values values) {
    const auto check = check_posteriors(material.likelihood.known, static_cast<std::size_t>(values[0]));
    Series error{.kind = band, .name = Text::tr("Counting error (95%)"), .hue = Hue::data};
    Series bins{
        .kind = points, .name = Text::tr("Bins, with their numbers of candidates"), .hue = Hue::blue, .weight = 3};
    for (const auto& bin : check.bins) {
        error.add(bin.posterior, bin.lowest);
        error.end.push_back(bin.highest);
        bins.add(bin.posterior, static_cast<double>(bin.right) / static_cast<double>(bin.candidates));
        bins.labels.push_back(QString::number(bin.candidates));
    }
    const Figure figure{
        .x = {.label = Text::tr("Posterior probability"), .low = -0.03, .high = 1.03},
        .y = {.label = Text::tr("Share that is right"), .low = -0.05, .high = 1.2},
        .series = {
            error, {.name = Text::tr("Exact"), .hue = Hue::ink, .x = {0, 1}, .y = {0, 1}, .dashed = true}, bins}};
    const auto& surest = check.bins.back();
    return {
        {figure},
        Text::tr(
            "Over %1 spectra, the highest bin has %2 candidates with a mean posterior of %3. Of those, %4 are right.")
            .arg(check.by_posterior.size())
            .arg(surest.candidates)
            .arg(fixed_number(surest.posterior, 3))
            .arg(surest.right)};
}

LessonOutcome undetermined(const CourseMaterial& material, Values values) {
    const auto check = check_posteriors(material.likelihood.known, static_cast<std::size_t>(values[0]));
    auto known = undetermined_frame(Text::tr("Known spectra, on %1 peaks").arg(values[0]));
    known.series = {undetermined_series(check.by_posterior, false, Measure::posterior),
                    undetermined_series(check.by_similarity, false, Measure::similarity_index)};
    auto run = undetermined_frame(Text::tr("The run, on all peaks"));
    for (std::size_t measure = 0; measure < measure_count; ++measure) {
        if (const auto& calls = material.likelihood.calls.at(measure); !calls.empty()) {
            run.series.push_back(undetermined_series(calls, true, static_cast<Measure>(measure)));
        }
    }
    if (run.series.empty()) {
        run.caption = Text::tr("The plot of the whole run takes a search with decoys and rescoring.");
    }
    return {{known, run},
            Text::tr("With none of the %1 known spectra left undetermined, the posterior gets %2 wrong and the "
                     "similarity index %3.")
                .arg(check.by_posterior.size())
                .arg(std::ranges::count_if(check.by_posterior, &Call::wrong))
                .arg(std::ranges::count_if(check.by_similarity, &Call::wrong))};
}

LessonOutcome false_discoveries(const CourseMaterial& material, Values values) {
    const auto tried = try_fdr(material, values[0], values[1]);
    Figure figure{
        .x = {.label = Text::tr("E-value cut-off"), .log = true},
        .y = {.label = Text::tr("Best hits that pass"), .log = true, .low = 0.3},
        .series = {curve_series(tried.targets, Text::tr("Targets"), Hue::blue),
                   curve_series(tried.decoys, Text::tr("Decoys"), Hue::vermilion),
                   curve_series(tried.expected, Text::tr("False targets that the E-values promise"), Hue::data, true),
                   {.kind = band,
                    .name = Text::tr("Counting error (95%)"),
                    .hue = Hue::data,
                    .x = tried.expected.x,
                    .y = tried.fewest_expected.y,
                    .end = tried.most_expected.y}},
        .rules = {{values[0], rough_number(values[0]), Hue::data}}};
    figure.series[0].kind = figure.series[1].kind = steps;
    if (tried.accepted == 0) {
        return {{figure}, Text::tr("No target passes.")};
    }
    return {{figure},
            sentences({Text::tr("%n targets pass. The E-values promise an FDR of %1.", nullptr, amount(tried.accepted))
                           .arg(percent(tried.promised_fdr)),
                       material.has_decoys
                           ? Text::tr("The decoys measure it as (%1 + 1) / %2 = %3, or within counting error %4 to %5.")
                                 .arg(tried.decoys_passed)
                                 .arg(tried.accepted)
                                 .arg(percent(tried.decoy_fdr), percent(tried.lowest_decoy_fdr),
                                      percent(tried.highest_decoy_fdr))
                           : Text::tr("This search has no decoys to check that by.")})};
}

} // namespace peptail::ui::outcomes
