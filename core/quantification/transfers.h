#pragma once

#include "core/quantification/identified_peaks.h"

// Matching between runs: a peak is given to a peptide that only other runs have identified.
namespace peptail {

/// Where other runs say that an ion elutes in this one.
struct ExpectedIon {
    std::uint32_t ion = 0;
    double seconds = 0;
};

struct Transfers {
    std::vector<IonPeak> peaks;
    double false_ones = 0; ///< As the decoys estimate them
};

/// How far from its expected time a peak is looked for.
double transfer_margin_seconds(const RunChromatography& run);

/// Finds the best peak for each ion, and for decoys of it: the same ion at a wrong time, or one of a wrong mass. It
/// keeps those within the FDR, counting as if no expected ion were really there. The run must have its alignment error.
Transfers transfer_peaks(const ProbedRun& run, std::span<const ExpectedIon> expected, double fdr,
                         const PeakClaims& claims);

} // namespace peptail
