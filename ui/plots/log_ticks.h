#pragma once

#include <QString>

#include <vector>

namespace peptail::ui {

struct Tick {
    double at = 0;
    QString label; ///< An exponent is written as in "1e-05"
};

/// About `room` round values from `low` to `high`, each with a label of its own: powers of ten, or finer steps where
/// the axis is too short for those.
std::vector<Tick> log_ticks(double low, double high, int room);

} // namespace peptail::ui
