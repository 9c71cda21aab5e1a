#pragma once

#include "core/io/spectra/spectrum_reader.h"

namespace peptail {

/// mzXML 2 and 3, read from start to end, so that its index may be absent or wrong. An ID is like "scan=12".
std::unique_ptr<SpectrumReader> open_mzxml(TextSource source);

} // namespace peptail
