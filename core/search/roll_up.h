#pragma once

#include "core/search/result.h"

#include <vector>

// From spectra to peptides and proteins. The rows point into the result that they were made from.
namespace peptail {

struct PeptideRow {
    const Hit* best = nullptr;    ///< Its hit with the lowest E-value
    std::vector<const Hit*> hits; ///< Of the spectra whose best hit it is
    double q_value = 1;           ///< Among peptides
};

struct ProteinRow {
    std::uint32_t protein = 0;
    bool decoy = false;
    std::size_t spectra = 0;
    std::size_t peptides = 0;
    std::size_t unique_peptides = 0; ///< Those that no other protein gives
    double best_e_value = 0;
    double descriptive_score = 0; ///< MassMatrix's Eq. 2
    double pp = 0;                ///< MassMatrix's Eq. 44
};

/// Each modified peptide that is some spectrum's best hit, the best first.
std::vector<PeptideRow> peptide_rows(const SearchResult& result);

/// Each protein that has a peptide with a q-value at or under `fdr`, counting those peptides alone; the best first.
std::vector<ProteinRow> protein_rows(const SearchResult& result, std::span<const PeptideRow> peptides, double fdr);

} // namespace peptail
