#include "core/io/export/svg_plot.h"

#include "core/io/export/safe_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace peptail {
namespace {

class SvgDrawing {
public:
    explicit SvgDrawing(const SvgPlot& plot) : plot_(plot), width_(plot.wide ? 1000 : 490) {
        for (const auto& series : plot.series) {
            const double reach = series.kind == SvgSeries::Kind::bars    ? series.breadth / 2
                                 : series.kind == SvgSeries::Kind::stems ? 30
                                                                         : 0;
            for (const auto& point : series.points) {
                low_ = std::min(low_, point.x - reach);
                high_ = std::max(high_, point.x + reach);
                highest_ = std::max(highest_, point.y * 1.08);
            }
        }
        if (!(low_ < high_)) {
            low_ = std::isfinite(low_) ? low_ : 0;
            high_ = low_ + 1;
        }
    }

    std::string draw() {
        add("<svg role='img' aria-label='{}' viewBox='0 0 {} {}' font-size='13' text-anchor='middle'>",
            html_text(plot_.title), width_, height);
        draw_axes();
        for (const auto& series : plot_.series) {
            draw_series(series);
        }
        draw_labels();
        draw_legend();
        return svg_ + "</svg>";
    }

private:
    static constexpr double height = 300;
    static constexpr double left = 72;
    static constexpr double top = 26;
    static constexpr double bottom = height - 46;

    template <class... Values>
    void add(fmt::format_string<Values...> format, Values&&... values) {
        svg_ += fmt::format(format, std::forward<Values>(values)...);
    }

    double right() const { return width_ - 16; }
    double across(double x) const { return left + (x - low_) / (high_ - low_) * (right() - left); }
    double up(double y) const { return bottom - y / highest_ * (bottom - top); }

    void draw_axes() {
        for (const double y : axis_ticks(0, highest_, 5, 1)) {
            add("<path stroke='#e4e7eb' d='M{} {:.1f}H{}'/><text x='{}' y='{:.1f}' text-anchor='end'>{:.0f}</text>",
                left, up(y), right(), left - 6, up(y) + 4, y);
        }
        for (const double x : axis_ticks(low_, high_, plot_.wide ? 12 : 7, plot_.whole_x ? 1 : 0)) {
            add("<path stroke='#777' d='M{0:.1f} {1}v4'/><text x='{0:.1f}' y='{2}'>{3:g}</text>", across(x), bottom,
                bottom + 18, x);
        }
        add("<path fill='none' stroke='#777' d='M{} {}V{}H{}'/>", left, top, bottom, right());
        add("<text x='{}' y='{}'>{}</text>", (left + right()) / 2, height - 8, html_text(plot_.x_label));
        add("<text transform='translate(14 {}) rotate(-90)'>{}</text>", (top + bottom) / 2, html_text(plot_.y_label));
    }

    void draw_series(const SvgSeries& series) {
        const bool bars = series.kind == SvgSeries::Kind::bars;
        if (bars) {
            add("<path fill='{}' fill-opacity='0.7' d='", series.colour);
        } else if (series.kind == SvgSeries::Kind::dots) {
            add("<path stroke='{}' stroke-width='4' stroke-linecap='round' d='", series.colour);
        } else {
            add("<path fill='none' stroke='{}' stroke-width='1.6' d='", series.colour);
        }
        const double breadth = 0.92 * (across(series.breadth) - across(0));
        for (const auto& point : series.points) {
            if (bars) {
                add("M{:.1f} {}V{:.1f}h{:.1f}V{}z", across(point.x) - breadth / 2, bottom, up(point.y), breadth,
                    bottom);
            } else if (series.kind == SvgSeries::Kind::stems) {
                add("M{:.1f} {}V{:.1f}", across(point.x), bottom, up(point.y));
            } else if (series.kind == SvgSeries::Kind::dots) {
                add("M{:.1f} {:.1f}h0", across(point.x), up(point.y));
            } else {
                add("{}{:.1f} {:.1f}", &point == series.points.data() ? 'M' : 'L', across(point.x), up(point.y));
            }
        }
        add("'/>");
    }

    /// Each label goes above whatever stands beneath it. Those of the tallest stems are placed first.
    void draw_labels() {
        struct Obstacle {
            double x, reach, y;
        };
        std::vector<Obstacle> obstacles;
        std::vector<std::pair<const SvgSeries::Point*, const SvgSeries*>> labelled;
        for (const auto& series : plot_.series) {
            for (const auto& point : series.points) {
                obstacles.push_back({across(point.x), 1, up(point.y)});
                if (!point.label.empty()) {
                    labelled.emplace_back(&point, &series);
                }
            }
        }
        std::ranges::stable_sort(labelled, std::greater(), [](const auto& one) { return one.first->y; });
        for (const auto& [point, series] : labelled) {
            constexpr double line = 12;
            Obstacle label{across(point->x), 3.4 * static_cast<double>(point->label.size()), up(point->y)};
            for (const auto& other : obstacles) {
                label.y =
                    std::abs(other.x - label.x) < other.reach + label.reach ? std::min(label.y, other.y) : label.y;
            }
            if (label.y > top && up(point->y) - label.y < 2 * line) {
                add("<text x='{:.1f}' y='{:.1f}' font-size='11' fill='{}'>{}</text>", label.x, label.y - 3,
                    series->colour, html_text(point->label));
                obstacles.push_back({label.x, label.reach, label.y - line});
            }
        }
    }

    void draw_legend() {
        for (double x = left; const auto& series : plot_.series) {
            if (!series.name.empty() && !series.points.empty()) {
                add("<path fill='{}' d='M{} 5h10v10h-10z'/><text x='{}' y='15' text-anchor='start'>{}</text>",
                    series.colour, x, x + 15, html_text(series.name));
                x += 32 + 7 * static_cast<double>(series.name.size());
            }
        }
    }

    const SvgPlot& plot_;
    double width_;
    double low_ = std::numeric_limits<double>::infinity();
    double high_ = -std::numeric_limits<double>::infinity();
    double highest_ = 1;
    std::string svg_;
};

} // namespace

std::vector<double> axis_ticks(double low, double high, int count, double least_step) {
    const double rough = std::max((high - low) / count, least_step);
    const double power = std::pow(10, std::floor(std::log10(rough)));
    const double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    std::vector<double> ticks;
    for (auto i = std::llround(std::ceil(low / step)); static_cast<double>(i) * step <= high + 1e-9 * step; ++i) {
        ticks.push_back(static_cast<double>(i) * step);
    }
    return ticks;
}

std::string to_svg(const SvgPlot& plot) {
    return SvgDrawing(plot).draw();
}

} // namespace peptail
