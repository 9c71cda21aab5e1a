#pragma once

#include "core/results/run.h"

#include <filesystem>

// The experimental design: which sample each run or channel holds.
namespace peptail {

struct DesignRow {
    std::string file;
    int fraction = 1;
    RunSample holds;

    bool operator==(const DesignRow&) const = default;
};

struct Design {
    std::filesystem::path path; ///< For messages
    std::vector<DesignRow> rows;
    bool is_sdrf = false; ///< It describes a whole study, of which a search may take a part
};

/// Gives each run its fraction and samples, and returns the design's files that are none of the runs. A file is known
/// by its path, its name, or its name less the extension. Throws FileError for a run that no row matches.
std::vector<std::string> apply_design(const Design& design, std::span<Run> runs);

/// The rows that apply_design() would make these runs from.
std::vector<DesignRow> design_of(std::span<const Run> runs);

/// A row for each file, from names like "treated_rep2_F03.mzML". Conditions are given only if they have replicates.
std::vector<DesignRow> guess_design(std::span<const Run> runs);

} // namespace peptail
