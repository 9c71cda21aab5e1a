#pragma once

#include "core/io/spectra/spectrum_reader.h"

namespace peptail {

/// mzML 1.1, read from start to end, so that its index may be absent or wrong.
std::unique_ptr<SpectrumReader> open_mzml(TextSource source);

} // namespace peptail
