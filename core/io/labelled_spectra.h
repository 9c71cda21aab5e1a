#pragma once

#include "core/scoring/rank_training.h"

#include <filesystem>
#include <vector>

namespace peptail {

/// Reads spectra with known peptides, for fitting models: a NIST MSP library, or MGF whose titles are the sequences,
/// hold "sequence=[…]", or are keys of a .peprec file beside it. Where a file lists no modifications, cysteine is
/// tried with and without carbamidomethyl. A spectrum whose peptide does not fit its precursor is left out.
std::vector<LabelledSpectrum> read_labelled_spectra(const std::filesystem::path& path);

} // namespace peptail
