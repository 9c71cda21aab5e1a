#pragma once

#include "core/proteins/acceptance.h"

#include <string>
#include <string_view>
#include <vector>

// English for the exports that people read.
namespace peptail {

/// Like "12,345".
std::string with_commas(std::size_t count);
/// Like "1 peptide" or "1,200 peptides". Without a `plural`, the noun takes an s.
std::string counted(std::size_t count, std::string_view noun, std::string_view plural = {});
/// A share of 0.012 is "1.2%".
std::string as_percent(double share);
/// Like "a, b and c".
std::string in_prose(const std::vector<std::string>& items, std::string_view conjunction = "and");
/// The lists whose FDR has this source, like "peptides and protein groups"; empty if there are none.
std::string lists_by(const Acceptance& acceptance, FdrEstimate estimate);

} // namespace peptail
