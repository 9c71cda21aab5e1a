#pragma once

#include "core/search/result.h"

#include <span>
#include <string>
#include <string_view>

namespace peptail {

/// A further file that a result can be written as.
struct ExportFormat {
    std::string name;      ///< As --export takes it
    std::string title;     ///< For a menu
    std::string file_name; ///< In the output folder
    std::string (*render)(const SearchResult&);
};

std::span<const ExportFormat> export_formats();

/// Throws SettingError, listing the formats, for an unknown name.
const ExportFormat& find_export_format(std::string_view name);

} // namespace peptail
