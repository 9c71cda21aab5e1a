#pragma once

#include "core/chemistry/modification.h"

#include <span>

// Which modifications can share a residue or a terminus.
namespace peptail {

/// Heavy isotopes that the cell built into the residue, as in SILAC. They leave every reactive group free.
bool is_metabolic_label(const Modification& modification);

/// Whether a variable modification, standing at a residue `letter` that `fixed` would modify too, takes its place.
/// One that was given by mass never does: it is an offset.
bool displaces(const Modification& variable, const Modification& fixed, char letter);

/// Throws std::invalid_argument, with a whole sentence, if two fixed modifications claim one site, or a variable one
/// leaves a residue no mass.
void check_residue_masses(std::span<const Modification> fixed, std::span<const Modification> variable);

} // namespace peptail
