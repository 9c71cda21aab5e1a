#pragma once

#include "core/results/quantification.h"

#include <filesystem>

namespace peptail {

/// Reads the table of a lot's data sheet: a row for each channel, and percentages under headings like -2, -1, +1 and +2
/// or, for TMTpro, -13C and +15N. A cell like "0.5% (126)" names where they fall. With a column for the reagent's own
/// peak, all are relative to that; without, that has the rest of 100%. Throws FileError.
std::vector<Impurity> read_impurities(const std::filesystem::path& file);

} // namespace peptail
