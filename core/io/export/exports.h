#pragma once

#include "core/io/results/results_file.h"

#include <span>
#include <string>
#include <string_view>

namespace peptail {

class ExportSource;
class TextOutput;
struct ExportSelection;

/// A further file that a result can be written as.
struct ExportFormat {
    std::string name;      ///< As --export takes it
    std::string title;     ///< For a menu
    std::string file_name; ///< In the output folder
    std::string suffix;    ///< What a file of this format ends in, such as ".pep.xml"
    void (*write)(const ResultsFile&, TextOutput&);
    bool needs_a_hit = false; ///< Its schema allows no empty list
    /// Writes a whole result or a selection. It is null if the format is of no use without the decoys.
    void (*print)(const ExportSource&, TextOutput&) = nullptr;
    std::string purpose;       ///< Stored text
    bool needs_an_fdr = false; ///< Of a whole result, it tells what is accepted at the usual FDR
    /// Stored text on why a result gives it no values, or nothing if it does. It is null if every result does.
    std::string (*why_empty)(const SearchResult&) = nullptr;

    bool can_hold(const SearchResult& result) const { return !needs_a_hit || !result.spectra.empty(); }
    std::string caveat(const SearchResult& result) const { return why_empty != nullptr ? why_empty(result) : ""; }
};

std::span<const ExportFormat> export_formats();

/// Each one's name and title, for a message.
std::string describe_export_formats();

/// The first format that a file with this name could be, or null.
const ExportFormat* export_format_of(const std::filesystem::path& file);

/// Takes a name or a title, in any case. Throws SettingError, listing the formats, for an unknown name.
const ExportFormat& find_export_format(std::string_view name);

/// Fills `output` and leaves it to the caller to commit. Throws FileError or Cancelled.
void write_export(const ResultsFile& file, const ExportFormat& format, const PendingFile& output,
                  const std::stop_token& stop = {});

/// Writes `target` whole or not at all, and never over results, spectra or proteins. Throws FileError or Cancelled.
void export_result(const ResultsFile& file, const ExportFormat& format, const std::filesystem::path& target,
                   const std::stop_token& stop = {});

/// Throws SettingError if the format cannot be cut to a selection.
void check_can_be_cut(const ExportFormat& format);

/// As export_result(), with only the selected rows. Throws SettingError too.
void export_selection(const ResultsFile& file, const ExportSelection& selection, const ExportFormat& format,
                      const std::filesystem::path& target, const std::stop_token& stop = {});

} // namespace peptail
