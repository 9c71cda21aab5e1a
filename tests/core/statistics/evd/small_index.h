#pragma once

#include "tests/support.h"

namespace peptail::test {

/// An index of two proteins, and its tags.
struct SmallIndex {
    PeptideIndex index_{database_of({"LGEYGFQNALLVRAGDSVEK", "MYLGWEYVTAIK"}), resolve_settings({}).index};
    SubstitutionTags tags_{index_.amino_acid_masses()};
};

} // namespace peptail::test
