#pragma once

#include "core/results/run.h"

#include <filesystem>

namespace peptail {

/// Reads a design, and gives the runs their samples. A file of it that is not searched gets a warning if it exists, or
/// if the design is an SDRF file, and nothing if the runs are only a `part` of the study. Otherwise it is taken for a
/// mistake. Throws FileError.
void take_design(const std::filesystem::path& file, std::span<Run> runs, bool part, Tally& warnings);

} // namespace peptail
