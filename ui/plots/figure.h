#pragma once

#include "ui/support/theme.h"

#include <QString>

#include <functional>
#include <optional>
#include <string>
#include <vector>

// What a plot shows, as plain data that any thread may build. A Chart draws it.
namespace peptail::ui {

/// Names the thing that a point stands for, such as a peak or a spectrum.
using Key = std::int64_t;
inline constexpr Key no_key = -1;

struct Series {
    enum class Kind : std::uint8_t {
        line,
        steps, ///< Each y holds from its x to the next
        points,
        bars,  ///< Centred on x, and `breadth` wide
        band,  ///< From y to `end`
        stems, ///< From zero to y
        spans  ///< From x to `end`, and `breadth` high
    };

    Kind kind = Kind::line;
    QString name; ///< For the legend and the table
    Hue hue = Hue::data;
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> end;
    double breadth = 1;
    double weight = 1.5; ///< Of the pen in pixels; a point is three times as wide
    bool dashed = false;
    bool in_strip = false; ///< On the lower axes
    bool sets_view = true; ///< The first view takes in its points

    // Each of these is empty, or has an entry for every point.
    std::vector<QString> labels;   ///< Drawn beside the points, where there is room
    std::vector<QString> readouts; ///< Shown on hover in place of the coordinates
    std::vector<Key> keys;

    bool in_legend = true;

    void add(double at_x, double at_y) {
        x.push_back(at_x);
        y.push_back(at_y);
    }
};

struct Axis {
    QString label;
    bool log = false;
    std::optional<double> low; ///< Of the first view, which otherwise follows the data
    std::optional<double> high;
    std::vector<QString> names; ///< In place of the numbers 0, 1, 2 and so on
};

/// A straight line across the plot.
struct Rule {
    double at = 0;
    QString label;
    Hue hue = Hue::ink;
    bool vertical = true;
    bool draggable = false; ///< For one vertical rule at most
};

/// A peptide's sequence, with a flag at each cleavage whose ion was found.
struct Ladder {
    struct Flag {
        int site = 1; ///< The residues before the cleavage
        bool n_terminal = true;
        QString label;
        Hue hue = Hue::ink;
        Key key = no_key;
    };

    QString sequence;
    Hue hue = Hue::ink;
    std::vector<int> modified; ///< Residues, from 0
    std::vector<Flag> flags;
    std::vector<std::pair<int, QString>> notes; ///< Under some residues, in a line of their own
};

struct Figure {
    QString title;
    QString caption;
    Axis x;
    Axis y;
    std::optional<Axis> strip; ///< The y axis of a lower plot that shares x
    std::vector<Series> series;
    std::vector<Rule> rules;
    std::vector<Ladder> ladders;
    /// Only x zooms, the height follows what is in view, and y is labelled without its sign.
    bool is_spectrum = false;
    /// Further lines for the readout of a point with a key.
    std::function<QString(Key)> describe;
};

struct Interval {
    double low = 0;
    double high = 1;

    bool operator==(const Interval&) const = default;
};

/// The part of a figure that is in sight.
struct View {
    Interval x;
    Interval y;

    bool operator==(const View&) const = default;
};

View first_view(const Figure& figure);
/// The y range that suits the points of the main plot or of the strip that lie within `x`.
Interval height_within(const Figure& figure, Interval x, bool strip = false);

/// Tab-separated, with a row for each point.
std::string to_table(const Figure& figure);

} // namespace peptail::ui
