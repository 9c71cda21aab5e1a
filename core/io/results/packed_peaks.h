#pragma once

#include "core/spectra/peak.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace peptail {

/// Without loss, in about half the bytes. docs/results-file.md has the layout.
std::string pack_peaks(std::span<const Peak> peaks);
/// Throws std::invalid_argument.
std::vector<Peak> unpack_peaks(std::string_view packed);

} // namespace peptail
