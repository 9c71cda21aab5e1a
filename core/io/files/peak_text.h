#pragma once

#include "core/spectra/spectrum.h"

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// The pieces that MGF, MS2, DTA and PKL are made of.
namespace peptail {

/// Whether a trimmed line starts with #, ;, ! or /.
bool is_comment(std::string_view line);

/// Of a trimmed line like "KEY=value". The key is in lower case, and empty if the line has none.
std::pair<std::string, std::string_view> key_and_value(std::string_view line);

/// A number with a decimal point or a decimal comma.
std::optional<double> parse_decimal(std::string_view field);

/// An XML Schema duration, like PT1M30.5S, or a plain number of seconds.
std::optional<double> parse_duration(std::string_view duration);

/// "2", "+2", "2.0+", "2+ and 3+" or "2+,3+", ascending. Zeros are left out. Throws std::invalid_argument.
std::vector<int> parse_charges(std::string_view text);

/// One charge, or 0, small enough to tell a precursor from most peaks.
std::optional<int> likely_charge(std::string_view field);

/// If `text` starts with a whole line of two plain decimals, as nearly all lines are, reads it into `peak` and gives
/// its length with its line end. Otherwise gives 0. The values are those of parse_number().
std::size_t read_plain_peak(std::string_view text, Peak& peak);

} // namespace peptail
