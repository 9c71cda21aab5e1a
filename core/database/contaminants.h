#pragma once

#include "core/database/protein_database.h"

#include <span>

namespace peptail {

/// With contam_ before it, unless it has a mark already. So a contaminant is known in every table and export.
std::string as_contaminant(std::string accession);

/// Whether its accession has one of the usual marks: contam_, CON__, Cont_, cRAP and their like.
bool is_contaminant(const Protein& protein);

/// For a protein group or a hit: whether any of its proteins is one, since its peptides may all come from that.
bool is_contaminant(const ProteinDatabase& database, std::span<const std::uint32_t> proteins);

} // namespace peptail
