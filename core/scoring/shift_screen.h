#pragma once

#include "core/scoring/screened_ions.h"
#include "core/scoring/site_evidence.h"

#include <stop_token>

// The fragment index of an open search. A spectrum has millions of candidates there, of which it picks some hundreds.
namespace peptail {

/// A spectrum folded at one precursor mass. A prefix or a suffix without the shift then meets both its own ions and the
/// shifted ions of the rest of the peptide.
struct ShiftProbes {
    ShiftProbes(const SiteEvidence& evidence, const MassGrid& grid, std::int32_t total, CandidateRange candidates);

    CandidateRange range;
    std::vector<Probe> prefixes;
    std::vector<Probe> suffixes;
    std::vector<Candidate> shortlist; ///< In ascending order, once screened
};

/// Shortlists the `count` candidates of each whose prefixes and suffixes meet most evidence, with any that tie. Each
/// block of the index is made once for all of them and then dropped, so they should be many and of like mass.
/// Runs in parallel. Throws Cancelled.
void screen_shifts(const PeptideIndex& index, const MassGrid& grid, std::span<ShiftProbes* const> all,
                   std::size_t count, const std::stop_token& stop = {});

} // namespace peptail
