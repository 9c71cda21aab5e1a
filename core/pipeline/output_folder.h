#pragma once

#include "core/io/export/exports.h"
#include "core/pipeline/result_builder.h"

#include <list>
#include <set>

namespace peptail {

class ExportedQuantities;

/// Throws FileError if `output` is one of `inputs`.
void refuse_to_overwrite(std::span<const std::filesystem::path> inputs, const std::filesystem::path& output);

/// The files that a search or a merge leaves in a folder. They take their names together, once all are whole.
/// Its functions throw SettingError, FileError or Cancelled.
class OutputFolder {
public:
    /// Makes the folder. `exports` are names of export formats.
    OutputFolder(std::filesystem::path folder, std::vector<std::filesystem::path> inputs,
                 std::span<const std::string> exports = {});

    const PendingFile& add(const std::string& name);
    /// Writes `results_file`, which is the builder's, with the tables, the settings, the summary and the exports.
    void write_all(ResultBuilder& builder, const PendingFile& results_file, const std::stop_token& stop);
    void commit(const std::stop_token& stop);
    /// The same for a search's results, which first removes what an earlier search left and this one does not write.
    /// It spares the inputs, the files that `settings` name, and the file that they were read from.
    void commit_search(const SearchSettings& settings, const std::filesystem::path& settings_file,
                       const std::stop_token& stop);

private:
    void write_tables(const SearchResult& result);
    void write_quantities(const ExportedQuantities& quantities);

    std::filesystem::path folder_;
    std::vector<std::filesystem::path> inputs_;
    std::set<const ExportFormat*> formats_;
    std::list<PendingFile> files_;
};

} // namespace peptail
