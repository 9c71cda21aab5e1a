#pragma once

#include "core/quantification/identified_peaks.h"

namespace peptail {

struct IdentifiedRun {
    std::vector<Sighting> sightings;
    int fraction = 1;
    double offset_ppm = 0; ///< A first guess
};

/// Fills in the areas and the runs for the quantification's ions. Each run's identified ions are measured, the runs of
/// each fraction are aligned, and ions are matched between those, unless `transfer_fdr` is 0. Of two isomers with one
/// peak, the earlier ion gets it. Throws Cancelled, or what the source of tiles does.
void measure_areas(Quantification& quantification, std::vector<IdentifiedRun> runs, const TileSource& tiles,
                   double transfer_fdr, const std::stop_token& stop = {});

} // namespace peptail
