#pragma once

#include <cstdint>
#include <string>
#include <vector>

// Plain plots for a report. The command line has no Qt to draw them with.
namespace peptail {

struct SvgSeries {
    enum class Kind : std::uint8_t { bars, line, stems, dots };
    struct Point {
        double x = 0;
        double y = 0;
        std::string label; ///< Above a stem, where there is room
    };

    Kind kind = Kind::bars;
    std::string name; ///< For the legend, if it is to be there
    std::string colour;
    std::vector<Point> points;
    double breadth = 1; ///< Of a bar, which is centred on its x
};

/// Its y axis starts at 0.
struct SvgPlot {
    std::string title;
    std::string caption;
    std::string x_label;
    std::string y_label;
    std::vector<SvgSeries> series;
    bool whole_x = false; ///< Only whole numbers are marked
    bool wide = false;
};

/// Round values from `low` to `high`, about `count` of them, and no closer than `least_step`.
std::vector<double> axis_ticks(double low, double high, int count, double least_step = 0);

/// An <svg> element, without the title and the caption.
std::string to_svg(const SvgPlot& plot);

} // namespace peptail
