#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>

namespace peptail::fuzz {

/// Parses one input, given both as bytes and as a file that holds them. It may refuse the input with the exception
/// that its parser documents, which run() catches. Any other exception, or a failed require(), is a finding.
using Parse = void (*)(std::string_view bytes, const std::filesystem::path& file);

/// A *_targets.cpp file holds one of these for each parser. Its seeds are the files in seeds/NAME.
struct Target {
    Target(const char* name, Parse parse);
};

const std::map<std::string, Parse>& targets();

/// Whether the input was accepted, and not refused with a FileError or a SettingError.
bool run(Parse parse, std::string_view bytes);

/// Throws std::logic_error if what must hold for every input does not.
void require(bool holds, const char* what);

} // namespace peptail::fuzz
