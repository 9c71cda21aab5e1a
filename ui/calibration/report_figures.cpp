#include "ui/calibration/report_figures.h"

#include "ui/text.h"

#include <QCoreApplication>

#include <algorithm>

namespace peptail::ui {
namespace {

class ReportFigures {
    Q_DECLARE_TR_FUNCTIONS(ReportFigures)

public:
    static Figure frame(FigureKind kind) {
        const Axis false_hits{tr("False hits per spectrum"), true};
        const Axis e_value{tr("E-value"), true};
        switch (kind) {
        case FigureKind::false_hits:
            return {
                tr("False hits against the E-value"),
                tr("True E-values follow the diagonal. Above it they flatter the hits; below it they are cautious."),
                e_value, false_hits};
        case FigureKind::before_collapse:
            return {tr("Before the collapse"),
                    tr("x is the engine's E-value, or e to the minus score. Each size of database has its own curve."),
                    {tr("Effective variable x"), true},
                    false_hits};
        case FigureKind::after_collapse:
            return {tr("After the collapse"),
                    tr("Scaled to one size, the curves should coincide. The line through them is the calibration."),
                    {tr("x scaled to 10⁹ residues"), true},
                    false_hits};
        case FigureKind::true_fraction:
            return {tr("Share of true hits against the E-value"),
                    tr("Of the hits at or under each E-value, those that are part of a protein that is really there."),
                    e_value,
                    {tr("TP / (TP + FP)"), false, 0, 1.05}};
        case FigureKind::roc_counts:
            return {tr("ROC curve of counts"),
                    tr("The higher the curve, the more true hits come before each false one."),
                    {tr("False hits (FP)"), true},
                    {tr("True hits (TP)"), false, 0}};
        case FigureKind::roc_rates:
            return {
                tr("ROC curve of rates"),
                tr("The area is that on linear axes. An engine that lists few poor hits looks worse here than it is."),
                {tr("1 − specificity"), true},
                {tr("Sensitivity"), false, 0, 1.05}};
        case FigureKind::dpv:
            return {tr("Observed against reported DPV"),
                    tr("The observed DPV is the share of the spectra with a false hit at least this good."),
                    {tr("Reported DPV"), true},
                    {tr("Observed DPV"), true}};
        default:
            return {tr("Spectra identified against the PFD"),
                    tr("Where the E-values hold, Sorić's estimate agrees with that from decoys."),
                    {tr("Proportion of false discoveries"), true},
                    {tr("Spectra identified"), false, 0}};
        }
    }

    static Series guide(CurveRole role, FigureKind kind) {
        switch (role) {
        case CurveRole::factor_band:
            return {
                .kind = Series::Kind::band, .name = tr("Within a factor of 3"), .hue = Hue::faint, .sets_view = false};
        case CurveRole::sampling_band:
            return {
                .kind = Series::Kind::band, .name = tr("Counting error (95%)"), .hue = Hue::data, .sets_view = false};
        default:
            return {.name = kind == FigureKind::after_collapse  ? tr("Calibration")
                            : kind == FigureKind::true_fraction ? tr("exp(−E)")
                                                                : tr("Exact"),
                    .hue = Hue::ink,
                    .dashed = true};
        }
    }
};

} // namespace

Figure to_figure(const ReportFigure& computed) {
    auto figure = ReportFigures::frame(computed.kind);
    for (std::size_t measured = 0; const auto& curve : computed.curves) {
        auto series = ReportFigures::guide(curve.role, computed.kind);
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
    std::ranges::stable_partition(figure.series, [](const Series& one) { return one.kind == Series::Kind::band; });
    return figure;
}

} // namespace peptail::ui
