#pragma once

#include "core/quantification/elution_profile.h"

#include <stop_token>

namespace peptail {

/// A look for one ion's elution peaks in one run.
struct PeakProbe {
    std::uint32_t ion = 0;
    double seconds = 0;
    double margin_seconds = 0; ///< A peak must come this near
    double mass_shift = 0;     ///< In Da, for a decoy
};

/// Is given the index of a probe, and what it found. Called from any thread.
using PeakVisitor = std::function<void(std::size_t probe, std::span<const ElutionPeak> peaks)>;

/// One run's MS1 scans, of which it holds a few minutes at a time.
struct ProbedRun {
    std::uint32_t number = 0;
    const RunChromatography& chromatography;
    std::span<const PeptideIon> ions;
    const TileSource& tiles;
    const std::stop_token& stop;

    /// Throws Cancelled, or what the source of tiles does.
    void probe(std::span<const PeakProbe> probes, const PeakVisitor& visit) const;
};

} // namespace peptail
