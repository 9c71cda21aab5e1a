#pragma once

#include "core/io/results_file.h"

#include <span>
#include <string>
#include <string_view>

namespace peptail {

class TextOutput;

/// A further file that a result can be written as.
struct ExportFormat {
    std::string name;      ///< As --export takes it
    std::string title;     ///< For a menu
    std::string file_name; ///< In the output folder
    std::string suffix;    ///< What a file of this format ends in, such as ".pep.xml"
    void (*write)(const ResultsFile&, TextOutput&);
    std::string (*render)(const SearchResult&);
};

std::span<const ExportFormat> export_formats();

/// Throws SettingError, listing the formats, for an unknown name.
const ExportFormat& find_export_format(std::string_view name);

/// Fills `output` and leaves it to the caller to commit. Throws FileError or Cancelled.
void write_export(const ResultsFile& file, const ExportFormat& format, const PendingFile& output,
                  const std::stop_token& stop = {});

/// Writes `target` whole or not at all, and never over results, spectra or proteins. Throws FileError or Cancelled.
void export_result(const ResultsFile& file, const ExportFormat& format, const std::filesystem::path& target,
                   const std::stop_token& stop = {});

} // namespace peptail
