#pragma once

#include "core/scoring/training/rank_training.h"

#include <filesystem>
#include <vector>

namespace peptail {

/// Reads spectra with known peptides, for fitting models: a NIST MSP library, or MGF whose titles are the sequences,
/// hold "sequence=[…]", or are keys of a .peprec file beside it. Where a file lists no modifications, cysteine is
/// tried with and without carbamidomethyl. A spectrum whose peptide does not fit its precursor is left out.
std::vector<LabelledSpectrum> read_labelled_spectra(const std::filesystem::path& path);

/// Every entry of an MSP library, whether or not it fits.
std::vector<LabelledSpectrum> read_msp(const std::filesystem::path& path);

/// Whether it has one charge, a usable sequence, some peaks, and the mass of its precursor.
bool fits_precursor(const LabelledSpectrum& one);

/// One sequence in five is kept out of the fit of the fragment model, to test it on.
bool is_held_out(const LabelledSpectrum& one);

} // namespace peptail
