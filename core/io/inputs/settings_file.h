#pragma once

#include "core/settings/settings.h"

#include <filesystem>
#include <string>
#include <string_view>

namespace peptail {

/// TOML, with a format version and the settings in the order of their table.
std::string to_toml(const SettingValues& values);

/// `origin` names the text in messages. Throws FileError, with the line, for bad TOML or a bad setting.
SettingValues parse_settings(std::string_view toml, const std::filesystem::path& origin);

SettingValues read_settings(const std::filesystem::path& path);

} // namespace peptail
