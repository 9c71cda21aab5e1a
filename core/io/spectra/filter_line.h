#pragma once

#include "core/io/spectra/dissociations.h"

#include <optional>
#include <string>
#include <string_view>

namespace peptail {

/// What Thermo's filter line says, as in "FTMS + c NSI d sa Full ms2 797.17@etd14.96 797.17@hcd25.00 [120-4000]".
struct FilterLine {
    Analyser analyser = Analyser::undeclared;
    std::string unknown_analyser; ///< Quoted
    double isolation_target = 0;
    std::optional<double> faims_volts;

    /// Sets the analyser and the FAIMS voltage, if the line has them, and counts an unknown one in `warnings`.
    void apply_to(Spectrum& spectrum, Tally& warnings) const;
};

/// Adds the line's dissociations to `dissociations`.
FilterLine read_filter_line(std::string_view line, Dissociations& dissociations);

} // namespace peptail
