#pragma once

#include "core/database/protein_database.h"

#include <string_view>

namespace peptail {

/// As the FASTA header gives it, in the way of UniProt, Ensembl or NCBI. Empty if it does not.
std::string_view gene_of(const Protein& protein);

/// The description less UniProt's fields, such as OS= and GN=.
std::string_view name_of(const Protein& protein);

} // namespace peptail
