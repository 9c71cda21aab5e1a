#pragma once

#include "core/chemistry/peptide.h"

#include <optional>

namespace peptail {

struct TypedPeptide {
    Peptide peptide;
    std::optional<int> charge;
};

/// Reads ProForma as people write it. Beyond parse_proforma() it takes lower-case residues, a charge ("/2"), fixed
/// modifications ("<[Carbamidomethyl]@C>"), labile ones, "U:", "Obs:" and "Formula:" tags, and "|INFO:" remarks.
/// Throws std::invalid_argument, also for a peptide that is too short or too heavy to score.
TypedPeptide parse_typed_peptide(std::string_view text);

} // namespace peptail
