#pragma once

#include "core/pipeline/progress.h"
#include "core/results/result.h"

#include <filesystem>
#include <vector>

namespace peptail {

struct MergeRequest {
    /// Results files, or folders with a results.peptail. Runs stand in the order in which they first appear.
    std::vector<std::filesystem::path> parts;
    SettingValues resources; ///< Threads and memory. All other settings are the parts' own.
    std::vector<std::string> exports;
    std::filesystem::path design; ///< If given, it stands in for the parts' own
};

/// Joins searches of one database with the same settings, rescores and estimates the FDR over the whole, and writes
/// what search_to_folder() does. Shards give just what a single search would have.
/// Throws SettingError, FileError or Cancelled, and then leaves earlier files as they were.
SearchResult merge_to_folder(const MergeRequest& request, const std::filesystem::path& folder,
                             const JobControl& control = {});

} // namespace peptail
