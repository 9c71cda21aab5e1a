#include "ui/plots/figure.h"

#include "core/io/results/tables.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace peptail::ui {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
using enum Series::Kind;

/// Gathers the values that an axis must take in.
class Extent {
public:
    explicit Extent(const Axis& axis) : axis_(axis) {}

    void add(double value) {
        if (const double at = axis_.log ? std::log10(value) : value; std::isfinite(at)) {
            low_ = std::min(low_, at);
            high_ = std::max(high_, at);
        }
    }

    /// With this share of its length added at either end, but for an end at zero if the plot stands on it.
    Interval padded(double share, bool stands_on_zero = false) const {
        Interval range = low_ <= high_ ? Interval{low_, high_} : Interval{};
        const double margin = range.high > range.low ? share * (range.high - range.low) : 1;
        range = {stands_on_zero && range.low == 0 && !axis_.log ? 0 : range.low - margin, range.high + margin};
        if (axis_.log) {
            range = {std::pow(10, std::max(range.low, -250.0)), std::pow(10, std::min(range.high, 240.0))};
        }
        return {axis_.low.value_or(range.low), axis_.high.value_or(range.high)};
    }

private:
    const Axis& axis_;
    double low_ = infinity;
    double high_ = -infinity;
};

std::string number_cell(double value) {
    return std::isfinite(value) ? QString::number(value, 'g', 10).toStdString() : "";
}

} // namespace

Interval height_within(const Figure& figure, Interval x, bool strip) {
    Extent extent(strip ? *figure.strip : figure.y);
    bool stands_on_zero = false;
    for (const auto& series : figure.series) {
        if (series.in_strip != strip || !series.sets_view) {
            continue;
        }
        if (series.kind == bars || series.kind == stems || (figure.is_spectrum && !strip)) {
            stands_on_zero = true;
            extent.add(0);
        }
        const double reach = series.kind == spans ? series.breadth / 2 : 0;
        for (std::size_t i = 0; i < series.x.size(); ++i) {
            if (series.x[i] >= x.low && series.x[i] <= x.high) {
                extent.add(series.y[i] + reach);
                extent.add(series.kind == band ? series.end[i] : series.y[i] - reach);
            }
        }
    }
    return extent.padded(figure.is_spectrum || strip ? 0.18 : 0.07, stands_on_zero);
}

View first_view(const Figure& figure) {
    Extent extent(figure.x);
    for (const auto& series : figure.series) {
        const double reach = series.kind == bars ? series.breadth / 2 : 0;
        for (std::size_t i = 0; series.sets_view && i < series.x.size(); ++i) {
            extent.add(series.x[i] - reach);
            extent.add(series.kind == spans ? series.end[i] : series.x[i] + reach);
        }
    }
    const auto x = extent.padded(0.04);
    return {x, height_within(figure, x)};
}

std::string to_table(const Figure& figure) {
    const auto cell = [](const QString& text) { return text_cell(text.toStdString()); };
    std::string table = "series\tx_axis\ty_axis\tx\ty\tend\tlabel\n";
    for (const auto& series : figure.series) {
        const auto start = cell(series.name) + '\t' + cell(figure.x.label) + '\t' +
                           cell(series.in_strip ? figure.strip->label : figure.y.label) + '\t';
        for (std::size_t i = 0; i < series.x.size(); ++i) {
            table += start + number_cell(series.x[i]) + '\t' + number_cell(series.y[i]) + '\t';
            table += (series.end.empty() ? "" : number_cell(series.end[i])) + '\t';
            table += (series.labels.empty() ? "" : cell(series.labels[i])) + '\n';
        }
    }
    return table;
}

} // namespace peptail::ui
