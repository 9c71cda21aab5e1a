#pragma once

#include "core/settings/settings.h"

#include <filesystem>

namespace peptail {

/// Reads a unimod.xml into a table for add_modifications(). Throws FileError.
std::string read_unimod_table(const std::filesystem::path& path);

/// Adds the modifications of the file that the setting `unimod` names, if it names one. The other settings can then
/// use their names. Throws FileError.
void add_modifications_of(const SettingValues& values);

} // namespace peptail
