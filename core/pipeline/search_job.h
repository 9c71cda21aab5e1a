#pragma once

#include "core/pipeline/progress.h"
#include "core/search/result.h"

#include <filesystem>
#include <vector>

namespace peptail {

struct SearchRequest {
    std::vector<std::filesystem::path> spectra;
    std::vector<std::filesystem::path> fasta;
    SettingValues settings;           ///< Only those that the user chose
    std::vector<std::string> exports; ///< Names of export formats, which search_to_folder() writes too
};

/// Searches, and writes the results file alone. Throws SettingError, FileError or Cancelled, and then leaves any
/// earlier file as it was.
SearchResult search_to_file(const SearchRequest& request, const std::filesystem::path& results_file,
                            const JobControl& control = {});

/// The same, writing results.peptail, the tables, settings.toml and summary.json into a folder.
SearchResult search_to_folder(const SearchRequest& request, const std::filesystem::path& folder,
                              const JobControl& control = {});

} // namespace peptail
