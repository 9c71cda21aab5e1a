#include "ui/figures/spectrum_figures.h"
#include "ui/figures/statistics_figures.h"
#include "ui/lessons/lesson_outcomes.h"
#include "ui/support/text.h"

namespace peptail::ui::outcomes {

LessonOutcome scoring(const CourseMaterial& material, Values values) {
    const auto tried = try_scoring(material, static_cast<int>(values[0]), static_cast<std::size_t>(values[1]));
    const auto& peptide = tried.spectrum.peptides[0];
    const bool thinned = tried.spectrum.peaks.size() < material.peaks.size();
    return {
        {spectrum_figure(tried.spectrum, {})},
        sentences(
            {Text::tr("%1 of %n peaks match, with %2 of the intensity. Hyperscore %3, pp %4.", nullptr,
                      amount(tried.spectrum.peaks.size()))
                 .arg(peptide.peaks)
                 .arg(percent(peptide.explained), fixed_number(tried.hyperscore, 1), fixed_number(tried.pp, 1)),
             thinned ? Text::tr(
                           "pp depends on the peaks kept: on all %1, which the lesson on mass accuracy uses, it is %2.")
                           .arg(material.peaks.size())
                           .arg(fixed_number(tried.pp_of_all_peaks, 1))
                     : QString()})};
}

LessonOutcome rank_score(const CourseMaterial& material, Values values) {
    const auto swaps = static_cast<int>(values[0]);
    const auto tried = try_rank_score(material, material.rank.model, swaps, static_cast<std::size_t>(values[1]));
    const auto sequence = to_qt(tried.peptide.sequence);
    Series support{.kind = bars, .name = Text::tr("For the peptide"), .hue = Hue::hit, .breadth = 0.7};
    Series doubt{.kind = bars, .name = Text::tr("Against it"), .hue = Hue::vermilion, .breadth = 0.7};
    Figure figure{.x = {.label = Text::tr("Cleavage site"),
                        .low = -0.6,
                        .high = static_cast<double>(tried.evidence.size()) - 0.4},
                  .y = {Text::tr("Evidence (log-odds)")}};
    for (int site = 0; const double evidence : tried.evidence) {
        figure.x.names.push_back(sequence.mid(site, 1) + '|' + sequence.mid(site + 1, 1));
        auto& series = evidence > 0 ? support : doubt;
        series.add(site++, evidence);
        series.readouts.push_back(Text::tr("%1: %2").arg(figure.x.names.back(), fixed_number(evidence, 2)));
    }
    figure.series = {support, doubt};
    return {{figure},
            Text::tr("%1 of the %2 sites speak for %3. The bars add up to its score, %4.")
                .arg(support.x.size())
                .arg(tried.evidence.size())
                .arg(sequence, fixed_number(tried.score, 1))};
}

LessonOutcome rank_null(const CourseMaterial& material, Values values) {
    const auto tried = try_rank_null(material.rank, static_cast<std::size_t>(values[0]));
    Figure figure{.x = {Text::tr("Rank score")},
                  .y = {.label = Text::tr("Chance of this score or more"), .log = true},
                  .series = {curve_series(tried.computed, Text::tr("Computed by the saddlepoint method"), Hue::model),
                             curve_series(tried.counted, Text::tr("Counted among random peptides"), Hue::blue),
                             {.kind = points,
                              .name = Text::tr("The hit"),
                              .hue = Hue::hit,
                              .x = {material.rank.score},
                              .y = {tried.p_value},
                              .weight = 3}}};
    figure.series[1].kind = points;
    figure.series[1].sets_view = false;
    return {{figure},
            Text::tr("The best of %1 random peptides scores %2, and %3 reach the hit's %4. The computed tail gives the "
                     "hit P = %5.")
                .arg(QString::number(tried.drawn), fixed_number(tried.best_drawn, 1), QString::number(tried.as_good),
                     fixed_number(material.rank.score, 1), rough_number(tried.p_value))};
}

LessonOutcome skewness(const CourseMaterial& material, Values values) {
    const auto tried = try_skewness(material, static_cast<int>(values[0]), values[1] / 100);
    Figure figure{.x = {Text::tr("Mean of the terms")},
                  .y = {.label = Text::tr("Density"), .log = true},
                  .series = {histogram_series(tried.histogram,
                                              Text::tr("%n random means", nullptr, amount(tried.histogram.total)),
                                              Hue::faint, true),
                             curve_series(tried.gaussian, Text::tr("Gaussian"), Hue::purple, true),
                             curve_series(tried.skewed, Text::tr("Corrected for skewness"), Hue::model)}};
    figure.series[1].sets_view = figure.series[2].sets_view = false;
    return {{figure},
            Text::tr("Skewness %1. Beyond three standard deviations lie %2 of the means; a Gaussian has %3 there.")
                .arg(fixed_number(tried.skewness, 2), percent(tried.beyond_three_sigma),
                     percent(tried.gaussian_beyond_three_sigma))};
}

LessonOutcome goodness(const CourseMaterial& material, Values values) {
    const auto distribution = try_goodness(material, values[0], values[1]);
    const auto& fit = *distribution.goodness;
    return {{goodness_figure(distribution)},
            (fit.goodness < distribution.goodness_cutoff
                 ? Text::tr("The goodness number, %1, rejects this model. P_M is %2.")
                 : Text::tr("The goodness number, %1, lets this model pass. P_M is %2."))
                .arg(rough_number(fit.goodness), rough_number(fit.p_model))};
}

LessonOutcome database_size(const CourseMaterial& material, Values values) {
    const auto tried = try_database_size(material, values[0]);
    const double score = material.statistics.positions[0];
    Figure figure{
        .x = {to_qt(material.statistics.distribution.variable)},
        .y = {.label = Text::tr("P-value and E-value"), .log = true, .high = material.statistics.trials * 1e9},
        .series = {curve_series(tried.p_values, Text::tr("P, for one wrong peptide"), Hue::blue),
                   curve_series(tried.e_values, Text::tr("E, for all candidates"), Hue::model),
                   {.kind = points,
                    .name = Text::tr("The hit"),
                    .hue = Hue::hit,
                    .x = {score, score},
                    .y = {tried.p_value, tried.e_value},
                    .weight = 3}},
        .rules = {{0.01, Text::tr("E = 0.01"), Hue::data, false}}};
    return {{figure},
            sentences(
                {Text::tr("With %1 candidates, P = %2 gives E = %3, and a chance of %4 that a wrong one does as well.")
                     .arg(rough_number(tried.candidates), rough_number(tried.p_value), rough_number(tried.e_value),
                          rough_number(tried.database_p)),
                 tried.score_needed ? Text::tr("E = 0.01 takes a score of %1.").arg(*tried.score_needed, 0, 'g', 3)
                                    : Text::tr("No score in view reaches E = 0.01.")})};
}

LessonOutcome extremes(const CourseMaterial& material, Values values) {
    const auto tried = try_extremes(material, static_cast<std::size_t>(values[0]));
    auto figure = maxima_figure(tried.maxima);
    figure.series.push_back(curve_series(tried.gaussian, Text::tr("Gaussian"), Hue::purple, true));
    return {{figure},
            Text::tr("The maxima follow the Gumbel quantiles with a correlation of %1. This fit gives the hit E = %2.")
                .arg(fixed_number(tried.maxima.fit.goodness, 3), rough_number(tried.e_value))};
}

LessonOutcome accuracy(const CourseMaterial& material, Values values) {
    const auto tried = try_accuracy(material, values[0], values[1]);
    const QString unit = material.tolerance.ppm ? "ppm" : "Da";
    const double tolerance = material.tolerance.value * values[0];
    Figure figure{.x = {.label = Text::tr("Fragment tolerance (%1)").arg(unit), .log = true},
                  .y = {Text::tr("pp")},
                  .strip = Axis{Text::tr("pp2")},
                  .series = {curve_series(tried.hit.pp, Text::tr("pp of the hit"), Hue::blue),
                             curve_series(tried.shuffled.pp, Text::tr("pp, shuffled"), Hue::blue, true),
                             curve_series(tried.hit.pp2, Text::tr("pp2 of the hit"), Hue::orange),
                             curve_series(tried.shuffled.pp2, Text::tr("pp2, shuffled"), Hue::orange, true)},
                  .rules = {{tolerance, rough_number(tolerance) + ' ' + unit, Hue::data}}};
    figure.series[2].in_strip = figure.series[3].in_strip = true;
    return {{figure},
            Text::tr("At ±%1 %2, on all %7 peaks, the hit has pp %3 and pp2 %4. Its residues shuffled have %5 and %6.")
                .arg(rough_number(tolerance), unit, fixed_number(tried.hit.chosen.pp, 1),
                     fixed_number(tried.hit.chosen.pp2, 1), fixed_number(tried.shuffled.chosen.pp, 1),
                     fixed_number(tried.shuffled.chosen.pp2, 1), QString::number(material.peaks.size()))};
}

LessonOutcome posteriors(const CourseMaterial& material, Values values) {
    const auto tried = try_posteriors(material, static_cast<std::size_t>(values[0]), values[1]);
    Figure figure{.x = {.label = Text::tr("Posterior probability"), .low = 0, .high = 1.02}};
    for (auto i = tried.peptides.size(); i-- > 0;) {
        figure.series.push_back({.kind = spans,
                                 .name = to_qt(tried.peptides[i]),
                                 .hue = i == 0 ? Hue::hit : Hue::data,
                                 .x = {0},
                                 .y = {static_cast<double>(figure.y.names.size())},
                                 .end = {tried.posteriors[i]},
                                 .breadth = 0.6,
                                 .readouts = {rough_number(tried.posteriors[i])},
                                 .in_legend = false});
        figure.y.names.push_back(
            Text::tr("%1 (ln L %2)").arg(to_qt(tried.peptides[i]), fixed_number(tried.likelihoods[i], 1)));
    }
    return {{figure},
            Text::tr("The search's best hit has a posterior of %1 among these %n peptides.", nullptr,
                     amount(tried.peptides.size()))
                .arg(fixed_number(tried.posteriors[0], 4))};
}

} // namespace peptail::ui::outcomes
