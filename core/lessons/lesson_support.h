#pragma once

#include "core/chemistry/peptide.h"

#include <string>

namespace peptail {

/// Throws std::runtime_error with the reason why an experiment cannot be made.
void require(bool holds, const std::string& otherwise);

/// After so many random exchanges of residues. The last one stays, and a modification moves with its residue, so the
/// mass stays too.
Peptide with_swaps(Peptide peptide, int swaps);

} // namespace peptail
