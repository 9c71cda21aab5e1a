#pragma once

#include "core/io/spectra/spectrum_reader.h"

namespace peptail {

/// The MS2 text format of McDonald and others (2004).
std::unique_ptr<SpectrumReader> open_ms2(TextSource source);

} // namespace peptail
