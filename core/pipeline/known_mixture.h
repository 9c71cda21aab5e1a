#pragma once

#include "core/io/results/results_file.h"
#include "core/pipeline/engine_calibration.h"

#include <memory>

namespace peptail {

struct MixtureRequest {
    std::vector<EngineFile> searches;
    std::vector<std::filesystem::path> present; ///< FASTA files of the proteins that are really there
    bool remove_clusters = false;
    /// The FASTA files searched, for cluster removal. A Peptail results file has its proteins with it.
    std::vector<std::filesystem::path> database;
    std::shared_ptr<const ResultsFile> open; ///< A further search that is already open, or null
};

struct MixtureOutcome {
    CalibrationReport report;
    /// After cluster removal, the database less the homologs, for a search of its own; otherwise null.
    std::shared_ptr<const ProteinDatabase> reduced;
};

/// Throws FileError, SettingError or Cancelled.
MixtureOutcome assess_mixture(const MixtureRequest& request, const std::stop_token& stop = {});

} // namespace peptail
