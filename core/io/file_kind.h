#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>

namespace peptail {

enum class FileKind : std::uint8_t { unknown, mzml, mgf, ms2, fasta, results, vendor };

/// What a file is, from how its text starts. The name decides only where the start does not.
FileKind kind_of_text(std::string_view start, const std::filesystem::path& name);

/// Reads the start of the file. One that cannot be read is unknown.
FileKind kind_of_file(const std::filesystem::path& path);

bool has_vendor_name(const std::filesystem::path& path);

} // namespace peptail
