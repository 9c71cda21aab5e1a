#pragma once

#include "core/results/searched_spectrum.h"

#include <string_view>

// A searched spectrum's stored columns as bytes. They are for one job's own use, and no file outlives it with them.
namespace peptail {

std::string pack_spectrum(const SearchedSpectrum& spectrum);
/// Throws std::invalid_argument.
SearchedSpectrum unpack_spectrum(std::string_view packed, bool with_runners_up = true);

} // namespace peptail
