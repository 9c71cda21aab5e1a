#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

// Each decoder appends UTF-8 to `text` and returns how many bytes it used. Unless `final`, it leaves a character
// that the end of `bytes` cuts in two for the next call.
namespace peptail {

/// UTF-8, where any byte that is not valid UTF-8 is taken as Windows-1252.
std::size_t decode_bytes(std::string_view bytes, bool final, std::string& text);

std::size_t decode_utf16(std::string_view bytes, bool big_endian, bool final, std::string& text);

/// All of `bytes` through decode_bytes().
std::string as_utf8(std::string_view bytes);

/// A path as valid UTF-8, to show or to store. path::string() would use Windows's code page.
std::string path_text(const std::filesystem::path& path);

/// The path that UTF-8 text names.
std::filesystem::path path_named(std::string_view text);

} // namespace peptail
