#pragma once

#include "core/proteins/acceptance.h"

#include <span>
#include <string>
#include <vector>

namespace peptail {

/// What is accepted at an FDR, less what the user rejected.
struct AcceptedCounts {
    std::size_t spectra = 0;
    std::size_t coeluted = 0; ///< Hits beside those spectra's best
    std::size_t peptides = 0;
    std::size_t groups = 0;
    std::size_t rejected = 0; ///< Hits that would be accepted but for the user
};

/// The rows that an export is cut to, in their order. It points into the result that it was made from.
struct ExportSelection {
    double fdr = usual_fdr;
    Acceptance acceptance;
    AcceptedCounts accepted;
    bool filtered = false; ///< The rows are other than just the accepted ones
    std::vector<HitId> hits;
    std::vector<PeptideRow> peptides;
    std::vector<ProteinGroup> groups;
};

/// The accepted targets, less those that the user rejected.
ExportSelection select_accepted(const SearchResult& result, const Reviews& reviews, double fdr);
/// The same, with peptides and groups that are at hand.
ExportSelection accepted_among(const SearchResult& result, const Reviews& reviews, std::span<const PeptideRow> peptides,
                               std::span<const ProteinGroup> groups, double fdr);

/// The rows of the window's three tables. Peptides and groups are indices.
struct ShownRows {
    double fdr = usual_fdr;
    std::vector<HitId> hits;
    std::vector<std::size_t> peptides;
    std::vector<std::size_t> groups;
    bool of_verdicts = false; ///< The user is looking at verdicts or notes, so every hit with one is wanted
};

/// Rejected hits are left out, unless the user is looking at verdicts.
/// With no filter but the FDR, it selects what select_accepted() does.
ExportSelection select_shown(const SearchResult& result, const Reviews& reviews, std::span<const PeptideRow> peptides,
                             std::span<const ProteinGroup> groups, const ShownRows& shown);

/// Says in a few sentences which rows these are, and how their FDR was estimated if not by decoys.
std::string describe_rows(const ExportSelection& selection);

} // namespace peptail
