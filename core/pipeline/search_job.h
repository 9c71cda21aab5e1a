#pragma once

#include "core/io/results/origin_table.h"
#include "core/pipeline/progress.h"
#include "core/results/result.h"

#include <filesystem>
#include <optional>
#include <vector>

namespace peptail {

struct SearchRequest {
    std::vector<std::filesystem::path> spectra;
    std::vector<std::filesystem::path> fasta;
    SettingValues settings;           ///< Only those that the user chose
    std::vector<std::string> exports; ///< Names of export formats, which search_to_folder() writes too
    /// If set, only these spectra are searched, and all that needs the whole run is left to merge_to_folder().
    std::optional<Shard> shard;
    std::filesystem::path settings_file; ///< Where `settings` were read, so that it is never removed as a leftover
};

/// Searches, and writes the results file alone. Throws SettingError, FileError or Cancelled, and then leaves any
/// earlier file as it was. The runs that it had finished wait in a folder beside it for the same search.
SearchResult search_to_file(const SearchRequest& request, const std::filesystem::path& results_file,
                            const JobControl& control = {});

/// The same, writing results.peptail, the tables, settings.toml and summary.json into a folder. A shard gets
/// results.peptail alone.
SearchResult search_to_folder(const SearchRequest& request, const std::filesystem::path& folder,
                              const JobControl& control = {});

/// Writes only settings.toml, with what the preset auto chooses, so that shards can share it. Returns the notes.
std::vector<std::string> settle_settings(const SearchRequest& request, const std::filesystem::path& folder,
                                         const JobControl& control = {});

} // namespace peptail
