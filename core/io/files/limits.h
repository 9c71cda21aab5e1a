#pragma once

#include <cstddef>

// What an input may hold. Each is far above real use, and a file past one is refused with its name.
namespace peptail::limits {

inline constexpr std::size_t line_bytes = 64 << 20;
inline constexpr std::size_t peaks = 5'000'000; ///< In one spectrum
inline constexpr std::size_t protein_residues = 10'000'000;
inline constexpr int xml_depth = 100;
inline constexpr std::size_t xml_tag_bytes = 8 << 20;
inline constexpr std::size_t group_terms = 1000; ///< In one parameter group of mzML
inline constexpr int charge = 1000;
inline constexpr std::size_t precursors = 1000; ///< Of one spectrum, each charge counted
inline constexpr double mz = 1e7;               ///< A value past it is left out, and the file is read

/// Past `unpacked_bytes`, a file and the arrays in it may decompress to `unpacking_ratio` times its size.
inline constexpr std::size_t unpacked_bytes = 256 << 20;
inline constexpr std::size_t unpacking_ratio = 200;

} // namespace peptail::limits
