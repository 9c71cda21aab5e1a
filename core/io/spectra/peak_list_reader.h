#pragma once

#include "core/io/spectra/spectrum_reader.h"

#include <vector>

// Two formats of bare numbers, in which a spectrum is a line for its precursor and then its peaks.
namespace peptail {

/// SEQUEST's DTA, whose precursor is "MH⁺ charge". The ID of a file's first spectrum is the file's name.
std::unique_ptr<SpectrumReader> open_dta(TextSource source);

/// One or more DTA files as one run.
std::unique_ptr<SpectrumReader> open_dta_files(std::vector<std::filesystem::path> files);

/// Micromass PKL, whose precursor is "m/z intensity charge".
std::unique_ptr<SpectrumReader> open_pkl(TextSource source);

} // namespace peptail
