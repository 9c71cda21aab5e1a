#include "core/calibration/report.h"

#include <algorithm>
#include <cmath>

namespace peptail {

void CalibrationReport::add(FigureKind kind, ReportCurve curve) {
    if (!curve.x.empty()) {
        const auto found = std::ranges::find(figures, kind, &ReportFigure::kind);
        auto& figure = found == figures.end() ? figures.emplace_back(ReportFigure{kind}) : *found;
        figure.curves.push_back(std::move(curve));
    }
}

const ReportFigure* CalibrationReport::find(FigureKind kind) const {
    const auto found = std::ranges::find(figures, kind, &ReportFigure::kind);
    return found == figures.end() ? nullptr : &*found;
}

std::vector<double> log_grid(double low, double high, int steps) {
    constexpr double slack = 1e-9;
    std::vector<double> grid;
    const auto last = std::lround(std::floor(std::log10(high) * steps + slack));
    for (auto step = std::lround(std::ceil(std::log10(low) * steps - slack)); step <= last; ++step) {
        grid.push_back(std::pow(10.0, static_cast<double>(step) / steps));
    }
    return grid;
}

} // namespace peptail
