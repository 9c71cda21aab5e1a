#pragma once

#include "core/spectra/spectrum.h"

#include <string_view>
#include <vector>

// How the S, Z and EZ lines of an MS2 spectrum give its precursors.
namespace peptail {

struct RoundedNumber {
    double value = 0;
    double rounding = 0; ///< How far off its digits may leave it
};

/// Half a unit of the number's last decimal.
double rounding_of(std::string_view number);

struct ChargeLine {
    int charge = 0;
    RoundedNumber mass;        ///< MH⁺; 0 if the line gives none
    bool from_feature = false; ///< An EZ line, whose mass was measured in the survey scans and need not fit the S line
};

/// Each line is searched at its own mass. Returns whether the Z lines agree with the S line's m/z, `selected`. Where
/// one does not, either may be wrong, so its charge is tried at both.
bool set_ms2_precursors(RoundedNumber selected, std::vector<ChargeLine> lines, Spectrum& spectrum);

} // namespace peptail
