#include "ui/calibration/report_figures.h"

#include "ui/support/text.h"

#include <algorithm>

namespace peptail::ui {
namespace {

Figure frame(FigureKind kind) {
    const Axis false_hits{Text::tr("False hits per spectrum"), true};
    const Axis e_value{Text::tr("E-value"), true};
    switch (kind) {
    case FigureKind::false_hits:
        return {
            Text::tr("False hits against the E-value"),
            Text::tr("True E-values follow the diagonal. Above it they flatter the hits; below it they are cautious."),
            e_value, false_hits};
    case FigureKind::before_collapse:
        return {
            Text::tr("Before the collapse"),
            Text::tr("x is the engine's E-value, or e to the minus score. Each size of database has its own curve."),
            {Text::tr("Effective variable x"), true},
            false_hits};
    case FigureKind::after_collapse:
        return {Text::tr("After the collapse"),
                Text::tr("Scaled to one size, the curves should coincide. The line through them is the calibration."),
                {Text::tr("x scaled to 10⁹ residues"), true},
                false_hits};
    case FigureKind::true_fraction:
        return {
            Text::tr("Share of true hits against the E-value"),
            Text::tr("Of the hits at or under each E-value, those that are part of a protein that is really there."),
            e_value,
            {Text::tr("TP / (TP + FP)"), false, 0, 1.05}};
    case FigureKind::roc_counts:
        return {Text::tr("ROC curve of counts"),
                Text::tr("The higher the curve, the more true hits come before each false one."),
                {Text::tr("False hits (FP)"), true},
                {Text::tr("True hits (TP)"), false, 0}};
    case FigureKind::roc_rates:
        return {Text::tr("ROC curve of rates"),
                Text::tr(
                    "The area is that on linear axes. An engine that lists few poor hits looks worse here than it is."),
                {Text::tr("1 − specificity"), true},
                {Text::tr("Sensitivity"), false, 0, 1.05}};
    case FigureKind::dpv:
        return {Text::tr("Observed against reported DPV"),
                Text::tr("The observed DPV is the share of the spectra with a false hit at least this good."),
                {Text::tr("Reported DPV"), true},
                {Text::tr("Observed DPV"), true}};
    default:
        return {Text::tr("Spectra identified against the PFD"),
                Text::tr("Where the E-values hold, Sorić's estimate agrees with that from decoys."),
                {Text::tr("Proportion of false discoveries"), true},
                {Text::tr("Spectra identified"), false, 0}};
    }
}

Series guide(CurveRole role, FigureKind kind) {
    switch (role) {
    case CurveRole::factor_band:
        return {.kind = Series::Kind::band,
                .name = Text::tr("Within a factor of 3"),
                .hue = Hue::faint,
                .sets_view = false};
    case CurveRole::sampling_band:
        return {
            .kind = Series::Kind::band, .name = Text::tr("Counting error (95%)"), .hue = Hue::data, .sets_view = false};
    default:
        return {.name = kind == FigureKind::after_collapse  ? Text::tr("Calibration")
                        : kind == FigureKind::true_fraction ? Text::tr("exp(−E)")
                                                            : Text::tr("Exact"),
                .hue = Hue::ink,
                .dashed = true};
    }
}
} // namespace

Figure to_figure(const ReportFigure& computed) {
    auto figure = frame(computed.kind);
    for (std::size_t measured = 0; const auto& curve : computed.curves) {
        auto series = guide(curve.role, computed.kind);
        if (curve.role == CurveRole::measured) {
            series = {
                .name = to_qt(curve.name), .hue = nth_hue(measured), .weight = 2, .dashed = measured / 6 % 2 == 1};
            ++measured;
        }
        series.x = curve.x;
        series.y = curve.y;
        series.end = curve.y_high;
        figure.series.push_back(std::move(series));
    }
    if (computed.judged_from > 0) {
        figure.rules.push_back({computed.judged_from, Text::tr("Enough hits to judge from here on"), Hue::data});
    }
    std::ranges::stable_partition(figure.series, [](const Series& one) { return one.kind == Series::Kind::band; });
    return figure;
}

} // namespace peptail::ui
