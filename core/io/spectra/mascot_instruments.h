#pragma once

#include "core/spectra/spectrum.h"
#include "core/support/tally.h"

#include <string_view>

namespace peptail {

/// Sets the activation, and the analyser where it is certain, from MGF's INSTRUMENT. Counts a guess in `warnings`.
void apply_mascot_instrument(std::string_view name, Spectrum& spectrum, Tally& warnings);

} // namespace peptail
