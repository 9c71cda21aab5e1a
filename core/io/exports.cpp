#include "core/io/exports.h"

#include "core/io/file_kind.h"
#include "core/io/raid_report.h"
#include "core/io/text_output.h"
#include "core/support/errors.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace peptail {

std::span<const ExportFormat> export_formats() {
    static const std::vector<ExportFormat> formats = {
        {"raid", "RAId_DbS report", "raid-report.tsv", ".tsv",
         [](const ResultsFile& file, TextOutput& out) { out.write(raid_report(file.result())); }, raid_report},
    };
    return formats;
}

const ExportFormat& find_export_format(std::string_view name) {
    std::vector<std::string> names;
    for (const auto& format : export_formats()) {
        if (format.name == name) {
            return format;
        }
        names.push_back(format.name);
    }
    throw SettingError(
        fmt::format("this version cannot export {}; it can export: {}", excerpt(name), fmt::join(names, ", ")));
}

void write_export(const ResultsFile& file, const ExportFormat& format, const PendingFile& output,
                  const std::stop_token& stop) {
    TextOutput text(output, stop);
    format.write(file, text);
    text.close();
}

void export_result(const ResultsFile& file, const ExportFormat& format, const std::filesystem::path& target,
                   const std::stop_token& stop) {
    const PendingFile output(target);
    if (kind_of_file(target) != FileKind::unknown) {
        throw FileError(target, "it holds results, spectra or proteins, and would be overwritten");
    }
    write_export(file, format, output, stop);
    output.commit();
}

} // namespace peptail
