#pragma once

#include "ui/plots/figure.h"
#include "ui/state/hit_selection.h"

#include <optional>

namespace peptail::ui {

Series curve_series(const Curve& curve, const QString& name, Hue hue, bool dashed = false);
/// The filled bins, as counts or as a probability density.
Series histogram_series(const Histogram& histogram, const QString& name, Hue hue, bool density);

struct StatisticsLook {
    bool rivals = false;             ///< With a Gaussian and an exponential tail
    std::optional<double> threshold; ///< The draggable score
};

/// The lowest score with an E-value of 0.01 or less, or failing that the hit's.
double first_threshold(const HitStatistics& statistics);

/// A marker's key is its hit's place in the selection.
Figure histogram_figure(const HitStatistics& statistics, const HitSelection& selection, const StatisticsLook& look);
/// The E-value against the score.
Figure tail_figure(const HitStatistics& statistics, const StatisticsLook& look);
/// LDpdf against LMpdf, over the residuals. The distribution must have a goodness.
Figure goodness_figure(const ScoreDistribution& distribution);
/// The same for a hit. Under the extreme-value null, "goodness" is left to mean that of the Gumbel fit.
Figure goodness_figure(const HitStatistics& statistics);
Figure maxima_figure(const Maxima& maxima);
Figure probability_figure(const Maxima& maxima);

/// From the score to the E-value with this spectrum's own numbers, as HTML.
QString account_of(const HitStatistics& statistics, const HitSelection& selection, std::size_t candidates);

} // namespace peptail::ui
