#pragma once

#include "core/proteins/peptide_rows.h"

namespace peptail {

/// A modified peptide that is quantified. Unlike a row of peptides.tsv, it is one isomer, and has all SILAC channels.
struct AcceptedForm {
    Peptide peptide; ///< Less any SILAC label
    std::string proforma;
    const Hit* best = nullptr;
    std::vector<HitId> hits;
};

/// The peptides that are accepted at the usual FDR, each with its PSMs that are; the best first.
std::vector<AcceptedForm> accepted_forms(const SearchResult& result, std::span<const PeptideRow> peptides);

} // namespace peptail
