#pragma once

#include "core/prediction/fragment_model.h"
#include "core/prediction/spectral_library.h"
#include "core/support/tally.h"

#include <filesystem>

// The optional inputs of the likelihood model. Every failure is a FileError.
namespace peptail {

FragmentModel read_fragment_model(const std::filesystem::path& path);

/// An MSP library. Entries whose peptide does not fit their precursor are counted in `warnings`.
SpectralLibrary read_spectral_library(const std::filesystem::path& path, Tolerance tolerance, Tally& warnings);

} // namespace peptail
