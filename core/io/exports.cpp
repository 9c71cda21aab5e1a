#include "core/io/exports.h"

#include "core/io/raid_report.h"
#include "core/support/errors.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace peptail {

std::span<const ExportFormat> export_formats() {
    static const std::vector<ExportFormat> formats = {
        {"raid", "RAId_DbS report", "raid-report.tsv", raid_report},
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

} // namespace peptail
