#pragma once

#include <cstdint>
#include <filesystem>
#include <string_view>
#include <vector>

namespace peptail {

enum class FileKind : std::uint8_t { unknown, mzml, mzxml, mgf, ms2, dta, pkl, fasta, results, vendor };

/// What a file is, from how its text starts. The name decides only where the start does not.
FileKind kind_of_text(std::string_view start, const std::filesystem::path& name);

/// Reads the start of the file. One that cannot be read is unknown, and a folder that holds DTA files is DTA.
FileKind kind_of_file(const std::filesystem::path& path);

/// The format of spectra that a name suggests, before any .gz.
FileKind kind_of_name(const std::filesystem::path& name);

/// The files named .dta or .dta.gz in a folder, with the numbers in their names ascending.
std::vector<std::filesystem::path> dta_files_in(const std::filesystem::path& folder);

} // namespace peptail
