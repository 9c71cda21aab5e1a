#include "ui/figures/statistics_figures.h"

#include "core/settings/methods.h"
#include "core/statistics/fdr.h"
#include "ui/support/language.h"
#include "ui/support/text.h"

#include <algorithm>
#include <cmath>

namespace peptail::ui {
namespace {

using enum Series::Kind;

QString claimed(const HitStatistics& statistics, double ln_p) {
    return ln_p < -680 ? Text::tr("under 1e-290") : rough_number(statistics.e_value(ln_p));
}

/// Calls `visit(name, hue, tail)` for the Gaussian and the exponential, where they could be fitted.
template <class Visit>
void for_each_rival(const HitStatistics& statistics, const Visit& visit) {
    if (statistics.gaussian) {
        visit(Text::tr("Gaussian"), Hue::purple, *statistics.gaussian);
    }
    if (statistics.exponential) {
        visit(Text::tr("Exponential"), Hue::sky, *statistics.exponential);
    }
}

void add_threshold(Figure& figure, const HitStatistics& statistics, const StatisticsLook& look) {
    if (look.threshold) {
        const auto ln_p = statistics.ln_tail.at(*look.threshold);
        const auto score = QString::number(*look.threshold, 'g', 3);
        figure.rules.push_back(
            {.at = *look.threshold,
             .label =
                 ln_p ? Text::tr("%1: P %2, E %3").arg(score, rough_number(std::exp(*ln_p)), claimed(statistics, *ln_p))
                      : score,
             .hue = Hue::data,
             .draggable = true});
    }
}

QString verdict(const ScoreDistribution& distribution) {
    const auto& fit = *distribution.goodness;
    if (distribution.slope_is_fitted) {
        return Text::tr("The fit makes the slope 1, so go by r and the residuals.");
    }
    if (fit.goodness >= distribution.goodness_cutoff) {
        return Text::tr("The slope agrees with the model.");
    }
    return fit.slope > 1 ? Text::tr("Chance scores fall off faster than the model: E-values may be too cautious.")
                         : Text::tr("Chance scores fall off more slowly than the model: E-values may be too bold.");
}

} // namespace

Series curve_series(const Curve& curve, const QString& name, Hue hue, bool dashed) {
    return {.name = name, .hue = hue, .x = curve.x, .y = curve.y, .weight = dashed ? 1.5 : 2, .dashed = dashed};
}

Series histogram_series(const Histogram& histogram, const QString& name, Hue hue, bool density) {
    Series series{.kind = bars, .name = name, .hue = hue, .breadth = histogram.width};
    for (std::size_t bin = 0; bin < histogram.counts.size(); ++bin) {
        if (histogram.counts[bin] > 0) {
            series.add(histogram.centre(bin), density ? histogram.density(bin) : histogram.counts[bin]);
            series.readouts.push_back(Text::tr("%1 from %2 to %3")
                                          .arg(histogram.counts[bin])
                                          .arg(histogram.edge(bin), 0, 'g', 4)
                                          .arg(histogram.edge(bin + 1), 0, 'g', 4));
        }
    }
    return series;
}

double first_threshold(const HitStatistics& statistics) {
    const auto& tail = statistics.ln_tail;
    const auto found = std::ranges::find_if(tail.y, [&](double ln_p) { return statistics.e_value(ln_p) <= 0.01; });
    return found == tail.y.end() ? statistics.positions[statistics.hit] : tail.x[found - tail.y.begin()];
}

Figure histogram_figure(const HitStatistics& statistics, const HitSelection& selection, const StatisticsLook& look) {
    const auto& distribution = statistics.distribution;
    const auto& histogram = distribution.histogram;
    const double floor = 0.03 / (static_cast<double>(histogram.total) * histogram.width);
    const double top = histogram.density(histogram.mode());
    Figure figure{
        .title = Text::tr("Chance scores and their model"),
        .caption = Text::tr("Bars: %1. Line: %2.").arg(to_qt(distribution.population), to_qt(distribution.method)),
        .x = {to_qt(distribution.variable)},
        .y = {.label = Text::tr("Density"), .log = true, .low = floor, .high = top * std::pow(top / floor, 0.25)},
        .series = {histogram_series(histogram, Text::tr("Chance scores"), Hue::faint, true)}};
    Curve model;
    for (std::size_t i = 0; i < distribution.ln_model.size(); ++i) {
        model.add(histogram.centre(distribution.compared.first + i), std::exp(distribution.ln_model[i]));
    }
    figure.series.push_back(curve_series(model, Text::tr("Model"), Hue::model));
    figure.series[0].in_legend = figure.series[1].in_legend = false;
    const double own = statistics.positions[statistics.hit];
    for_each_rival(statistics, [&](const QString& name, Hue hue, const auto& tail) {
        if (look.rivals) {
            const auto curve = sample_curve(histogram.centre(histogram.mode()), histogram.edge(histogram.counts.size()),
                                            [&](double score) { return tail.density(score); });
            figure.series.push_back(
                curve_series(curve, Text::tr("%1: E %2").arg(name, claimed(statistics, tail.ln_tail(own))), hue, true));
        }
    });

    const auto shown = selection.shown().size();
    for (std::size_t i = 0; i < selection.hits.size(); ++i) {
        const Hit& hit = selection.hits[i];
        const auto place = selection.place_shown(i);
        if (place == shown && (hit.charge != selection.hit().charge || hit.coeluted != selection.hit().coeluted)) {
            continue;
        }
        const auto sequence = to_qt(hit.peptide.sequence);
        Series marker{
            .kind = stems,
            .name = sequence,
            .hue = place < shown && shown > 1 ? nth_hue(place) : Hue::hit,
            .x = {statistics.positions[i]},
            .y = {floor * std::pow(top / floor, i == selection.selected ? 0.8
                                                : place < shown         ? 0.6
                                                                        : 0.3)},
            .weight = place < shown ? 2.2 : 1,
            .readouts = {Text::tr("Hit %1: %2\nE-value %3").arg(i + 1).arg(sequence, rough_number(hit.e_value))},
            .keys = {static_cast<Key>(i)},
            .in_legend = false};
        figure.series.push_back(marker);
        marker.kind = points;
        if (place < shown) {
            marker.labels = {i == selection.selected && std::isfinite(hit.e_value)
                                 ? Text::tr("E = %1").arg(rough_number(hit.e_value))
                                 : sequence};
        }
        figure.series.push_back(std::move(marker));
    }
    add_threshold(figure, statistics, look);
    return figure;
}

Figure tail_figure(const HitStatistics& statistics, const StatisticsLook& look) {
    const auto& tail = statistics.ln_tail;
    const auto e_values = [&](const auto& ln_tail) {
        Curve curve;
        for (const double score : tail.x) {
            curve.add(score, statistics.e_value(ln_tail(score)));
        }
        return curve;
    };
    Figure figure{.title = Text::tr("Drag the line to read P and E"),
                  .x = {to_qt(statistics.distribution.variable)},
                  .y = {.label = Text::tr("E-value"), .log = true},
                  .series = {curve_series(e_values([&](double score) { return tail.at(score).value_or(0); }),
                                          Text::tr("Model"), Hue::model)}};
    for_each_rival(statistics, [&](const QString& name, Hue hue, const auto& rival) {
        figure.series.push_back(
            curve_series(e_values([&](double score) { return rival.ln_tail(score); }), name, hue, true));
        figure.series.back().sets_view = false;
    });
    if (statistics.ln_p) {
        figure.series.push_back({.kind = points,
                                 .name = Text::tr("This hit"),
                                 .hue = Hue::hit,
                                 .x = {statistics.positions[statistics.hit]},
                                 .y = {statistics.e_value(*statistics.ln_p)},
                                 .weight = 3});
    }
    add_threshold(figure, statistics, look);
    return figure;
}

Figure goodness_figure(const ScoreDistribution& distribution) {
    const auto& fit = *distribution.goodness;
    const auto ln_data = distribution.histogram.ln_densities(distribution.compared);
    Series bins{.kind = points, .name = Text::tr("Bins"), .weight = 2, .in_legend = false};
    Series residuals{
        .kind = points, .name = Text::tr("Residuals"), .weight = 1.6, .in_strip = true, .in_legend = false};
    double widest = 0.5;
    for (std::size_t i = 0; i < ln_data.size(); ++i) {
        const double model = distribution.ln_model[i];
        const auto bin = distribution.compared.first + i;
        bins.add(model, ln_data[i]);
        residuals.add(model, ln_data[i] - model);
        bins.keys.push_back(static_cast<Key>(bin));
        bins.readouts.push_back(Text::tr("Bin at %1, count %2\nLDpdf %3, LMpdf %4")
                                    .arg(distribution.histogram.centre(bin), 0, 'g', 4)
                                    .arg(distribution.histogram.counts[bin])
                                    .arg(fixed_number(ln_data[i], 2), fixed_number(model, 2)));
        widest = std::max(widest, std::abs(residuals.y.back()));
    }
    residuals.keys = bins.keys;
    residuals.readouts = bins.readouts;
    const auto [low, high] = std::ranges::minmax(bins.x);
    return {
        .title = Text::tr("Goodness %1 · r %2 · P_M %3")
                     .arg(rough_number(fit.goodness), fixed_number(fit.r, 3), rough_number(fit.p_model)),
        .caption = sentences(
            {Text::tr("Slope %1 over %n bins.", nullptr, amount(ln_data.size())).arg(fixed_number(fit.slope, 2)),
             verdict(distribution)}),
        .x = {Text::tr("LMpdf (ln of the model's density)")},
        .y = {Text::tr("LDpdf")},
        .strip = Axis{.label = Text::tr("Resid."), .low = -1.3 * widest, .high = 1.3 * widest},
        .series = {
            {.name = Text::tr("Agreement"), .hue = Hue::model, .x = {low, high}, .y = {low, high}, .in_legend = false},
            bins,
            residuals}};
}

Figure goodness_figure(const HitStatistics& statistics) {
    auto figure = goodness_figure(statistics.distribution);
    if (statistics.maxima) {
        const auto& fit = *statistics.distribution.goodness;
        figure.title = Text::tr("Slope of the tail: P %1 · r %2 · P_M %3")
                           .arg(rough_number(fit.goodness), fixed_number(fit.r, 3), rough_number(fit.p_model));
    }
    return figure;
}

Figure maxima_figure(const Maxima& maxima) {
    return {
        .title = Text::tr("The best of every %n random peptides", nullptr, amount(maxima.bin_size)),
        .x = {Text::tr("Best score")},
        .y = {Text::tr("Density")},
        .series = {
            histogram_series(maxima.histogram, Text::tr("%n maxima", nullptr, amount(maxima.histogram.total)),
                             Hue::faint, true),
            curve_series(
                maxima.density,
                Text::tr("Gumbel, λ %1, u %2").arg(maxima.fit.lambda, 0, 'g', 3).arg(maxima.fit.location, 0, 'g', 3),
                Hue::model)}};
}

Figure probability_figure(const Maxima& maxima) {
    Figure figure{.title = Text::tr("Probability plot · correlation %1").arg(fixed_number(maxima.fit.goodness, 3)),
                  .caption = Text::tr("Gumbel maxima lie on a line. This is one dealing; the E-value averages ten."),
                  .x = {Text::tr("Gumbel quantile")},
                  .y = {Text::tr("Best score")},
                  .series = {curve_series(maxima.fitted_line, Text::tr("Fit"), Hue::model),
                             {.kind = points,
                              .name = Text::tr("Maxima"),
                              .x = maxima.probability_plot.x,
                              .y = maxima.probability_plot.y,
                              .in_legend = false}}};
    figure.series[0].in_legend = false;
    return figure;
}

QString account_of(const HitStatistics& statistics, const HitSelection& selection, std::size_t candidates) {
    const Hit& hit = selection.hit();
    const auto& distribution = statistics.distribution;
    const auto bold = [](const QString& text) { return "<b>" + text.toHtmlEscaped() + "</b>"; };
    QStringList steps{
        (hit.coeluted ? Text::tr("On the peaks that the earlier peptides leave, %1 has a %2 score of %3.")
                      : Text::tr("%1 has a %2 score of %3."))
            .arg(bold(to_qt(hit.peptide.sequence)), to_qt(selection.method.score), bold(fixed_number(hit.score, 2))),
        Text::tr("Chance is shown by %1, which peak near %2. Their model is %3.")
            .arg(to_qt(distribution.population).toHtmlEscaped(),
                 QString::number(distribution.histogram.centre(distribution.histogram.mode()), 'g', 3),
                 to_qt(distribution.method).toHtmlEscaped())};
    if (statistics.ln_p) {
        const auto p = rough_number(std::exp(*statistics.ln_p));
        const auto trials = fixed_number(statistics.trials, statistics.trials < 9.95 ? 1 : 0);
        const bool plain = std::abs(statistics.trials / static_cast<double>(candidates) - 1) < 0.01;
        steps << Text::tr("By that model, one wrong peptide does this well with probability P = %1.").arg(bold(p))
              << (plain ? Text::tr("%1 candidates had that chance, so E = %1 × %2 = %3.")
                        : Text::tr("In effect %1 candidates had that chance, so E = %1 × %2 = %3."))
                     .arg(trials, p, bold(rough_number(hit.e_value)))
              << Text::tr("The chance that any of them does so is 1 − exp(−E) = %1.")
                     .arg(rough_number(database_p_value(hit.e_value)));
        if (!plain && !hit.runner_up_isomer.empty()) {
            steps[steps.size() - 2] =
                sentences({steps[steps.size() - 2], Text::tr("Isomers that score alike count as one.")});
        }
    } else {
        steps << Text::tr("The hit lies beyond the counts for which this model is drawn.");
    }
    QStringList claims;
    for_each_rival(statistics, [&](const QString& name, Hue, const auto& tail) {
        claims << Text::tr("%1: %2").arg(name, claimed(statistics, tail.ln_tail(statistics.positions[statistics.hit])));
    });
    auto text = "<ol style='margin-top:0; margin-left:-18px'><li>" + steps.join("</li><li>") + "</li></ol>";
    if (const auto caveat = caveat_of(selection.method.score, selection.method.null_model); !caveat.empty()) {
        text.prepend("<p>" + bold(from_stored(caveat)) + "</p>");
    }
    if (hit.proteins.empty()) {
        text +=
            "<p>" +
            Text::tr("You chose this peptide, so its E-value says only what a candidate of the same score would get.") +
            "</p>";
    }
    if (!claims.isEmpty()) {
        text +=
            "<p>" + Text::tr("Simpler tails would have claimed other E-values. %1.").arg(claims.join("; ")) + "</p>";
    }
    return text;
}

} // namespace peptail::ui
