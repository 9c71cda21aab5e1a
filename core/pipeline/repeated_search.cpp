#include "core/pipeline/repeated_search.h"

namespace peptail {
namespace {

namespace fs = std::filesystem;

/// A namesake of another size is another file. `bytes` is 0 where that is not known.
std::optional<fs::path> locate_input(const fs::path& given, std::uintmax_t bytes, const fs::path& folder) {
    const auto above = folder.parent_path();
    for (const auto& path :
         {above / given, folder / given, given, folder / given.filename(), above / given.filename()}) {
        if (std::error_code error; fs::exists(path, error) && (bytes == 0 || fs::file_size(path, error) == bytes)) {
            return fs::absolute(path, error).lexically_normal();
        }
    }
    return std::nullopt;
}

} // namespace

RepeatedSearch repeat_search(const SearchResult& result, const Provenance& origin, const fs::path& folder) {
    RepeatedSearch repeated;
    auto& request = repeated.request;
    const auto seek = [&](const std::string& given, std::uintmax_t bytes, std::vector<fs::path>& found) {
        if (const auto path = locate_input(given, bytes, folder)) {
            found.push_back(*path);
        } else {
            repeated.missing.push_back(given);
        }
    };
    for (const auto& run : result.run_details) {
        seek(run.path, run.bytes, request.spectra);
    }
    repeated.has_measured_values = origin.databases.empty();
    for (const auto& database : origin.databases.empty() ? result.databases : origin.databases) {
        seek(database, 0, request.fasta);
    }
    request.settings = repeated.has_measured_values ? to_values(result.settings) : origin.chosen;
    request.settings = without_resources(request.settings);
    request.settings.erase("design");
    repeated.design = design_of(result.run_details);
    // One that is not found stays in the settings, where it cannot be overlooked.
    for (const char* name : {"contaminants", "model", "library", "unimod", "impurities"}) {
        const auto given = request.settings.find(name);
        if (given != request.settings.end() && given->second.size() == 1 && !given->second[0].empty()) {
            given->second[0] = locate_input(given->second[0], 0, folder).value_or(given->second[0]).string();
        }
    }
    return repeated;
}

} // namespace peptail
