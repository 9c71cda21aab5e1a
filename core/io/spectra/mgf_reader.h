#pragma once

#include "core/io/spectra/spectrum_reader.h"

namespace peptail {

/// Mascot generic format.
std::unique_ptr<SpectrumReader> open_mgf(TextSource source);

} // namespace peptail
