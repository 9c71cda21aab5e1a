#pragma once

#include "core/chemistry/peptide.h"
#include "core/database/protein_database.h"
#include "core/scoring/massmatrix.h"
#include "core/scoring/rank_odds.h"
#include "core/search/settings.h"
#include "core/spectra/spectrum.h"
#include "core/statistics/null_model.h"
#include "core/support/tally.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace peptail {

/// A peptide-spectrum match.
struct Hit {
    Peptide peptide;
    std::vector<std::uint32_t> proteins; ///< Places in the database. A made decoy has those of its target.
    bool decoy = false;
    int charge = 0;
    int missed_cleavages = 0;
    int isotope_error = 0;
    double mass_error_ppm = 0; ///< Observed less calculated, after the isotope error is taken away
    double score = 0;
    /// The chance hits expected to do this well among the spectrum's candidates, decoys included.
    double e_value = 0;
    std::optional<double> q_value;       ///< For a spectrum's best hit
    std::optional<double> soric_q_value; ///< The same by Sorić's estimate, with or without decoys
    NullSummary null_model;
    bool canonical = true; ///< The enzyme explains both ends
    MassMatrixScores massmatrix;
    /// log₁₀(r p₁): pp and pp2 less this are their confidence levels.
    double log10_chance_matches = 0;

    /// Whether it is a target with a q-value at or under `fdr`.
    bool accepted(double fdr) const { return !decoy && q_value && *q_value <= fdr; }
    bool operator==(const Hit&) const = default;
};

/// What the search of one spectrum found.
struct SpectrumMatches {
    std::size_t candidates = 0; ///< Over all charges and isotope errors
    std::vector<Hit> hits;      ///< The best first; empty only if the spectrum was skipped
    std::string skip_reason;

    bool operator==(const SpectrumMatches&) const = default;
};

struct SearchedSpectrum {
    std::uint32_t run = 0;   ///< A place in SearchResult::runs
    std::uint32_t index = 0; ///< Among the MS2 spectra of its file, from 0
    Spectrum spectrum;       ///< Without its peaks, which stay in the results file
    SpectrumMatches matches;

    const Hit& best() const { return matches.hits.front(); }
    Precursor precursor(int charge) const { return {spectrum.precursor_mz, charge, spectrum.activation}; }
    bool operator==(const SearchedSpectrum&) const = default;
};

struct SearchResult {
    SearchSettings settings;
    RankModel rank_model;
    std::shared_ptr<const ProteinDatabase> database;
    bool has_decoys = false;
    std::vector<std::string> runs;         ///< File names, with as much of the path as tells them apart
    std::vector<SearchedSpectrum> spectra; ///< Those with a hit, in the order read
    Tally skipped;
    Tally warnings;
    std::vector<std::string> notes; ///< What the search decided or noticed, in whole sentences

    std::size_t spectra_read() const;
    /// The spectra whose best hit is accepted.
    std::size_t accepted(double fdr) const;
    /// A made decoy's accessions start with DECOY_.
    std::string accession(std::uint32_t protein, bool decoy) const;
    /// Joined by semicolons.
    std::string accessions(std::span<const std::uint32_t> proteins, bool decoy) const;
    std::string accessions(const Hit& hit) const { return accessions(hit.proteins, hit.decoy); }
    /// By target-decoy competition, or by Sorić's estimate where there are no decoys.
    std::vector<double> q_values(std::span<const Hit* const> competitors) const;
};

/// Gives the best hit of each spectrum its q-value.
void assign_q_values(SearchResult& result);

} // namespace peptail
