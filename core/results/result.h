#pragma once

#include "core/database/protein_database.h"
#include "core/prediction/fragment_model.h"
#include "core/results/quantification.h"
#include "core/results/run.h"
#include "core/results/searched_spectrum.h"
#include "core/scoring/rank_odds.h"
#include "core/settings/settings.h"
#include "core/statistics/fdr.h"
#include "core/support/tally.h"

#include <cmath>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace peptail {

/// The FDR at which a spectrum's first peptide is taken away, and at which a co-eluted one is reported.
inline constexpr double coelution_fdr = 0.05;

/// All that a search found, and what it was found with.
struct SearchResult {
    SearchSettings settings;
    RankModel rank_model;
    FragmentModel fragment_model; ///< As trained on this run
    std::shared_ptr<const ProteinDatabase> database;
    bool has_decoys = false;
    std::vector<std::string> runs;         ///< The name of each run; set_runs() sets them
    std::vector<SearchedSpectrum> spectra; ///< Those with a hit, in the order read
    std::vector<std::string> databases;    ///< The FASTA files' names; none in the oldest results files
    Tally skipped;
    Tally warnings;
    std::vector<std::string> notes;      ///< What the search decided or noticed, in whole sentences
    std::vector<Instrument> instruments; ///< Those that the spectra were searched with, each once
    std::vector<Run> run_details;        ///< For each of `runs`
    Quantification quantification;

    /// Names the runs, and gives each its instruments. The spectra must be there.
    void set_runs(std::vector<Run> all);
    const Run& run_of(const SearchedSpectrum& spectrum) const { return run_details.at(spectrum.run); }

    /// That of the settings, if the result lists none.
    Instrument instrument_of(const SearchedSpectrum& spectrum) const;
    /// Its index in `instruments`, to which it is added if it is new.
    std::uint32_t enter(const Instrument& instrument);
    /// The hits that tables and exports list: the settings' `top`. A co-eluted hit is kept even if it is not listed.
    std::span<const Hit> listed_hits(const SearchedSpectrum& spectrum) const;
    std::span<const Hit> listed_leading_hits(const SearchedSpectrum& spectrum) const;
    /// Whether q-values can rest on the E-values, where there are no decoys.
    bool trusts_e_values() const;

    std::size_t spectra_read() const;
    /// The spectra whose best hit is accepted.
    std::size_t accepted(double fdr) const;
    /// Of the chance hits that an E-value counts.
    double target_share() const { return has_decoys ? 0.5 : 1; }
    /// The spectra with an accepted co-eluted peptide.
    std::size_t coeluted(double fdr) const;
    /// A made decoy's accessions start with DECOY_.
    std::string accession(std::uint32_t protein, bool decoy) const;
    /// Joined by semicolons.
    std::string accessions(std::span<const std::uint32_t> proteins, bool decoy) const;
    std::string accessions(const Hit& hit) const { return accessions(hit.proteins, hit.decoy); }
    /// By target-decoy competition, or by Sorić's estimate where there are no decoys. With neither, all are 1.
    /// Each FdrClass competes within itself.
    std::vector<double> q_values(std::span<const Hit* const> competitors, const Ranking& ranking) const;
    std::vector<double> q_values(std::span<const Hit* const> competitors) const {
        return q_values(competitors, Ranking(competitors));
    }
};

/// Sorić's q-values within each FdrClass. There is a competitor for each hit.
std::vector<double> soric_q_values_by_class(std::span<const Hit* const> hits, std::span<const Competitor> competitors,
                                            std::size_t searches, double target_share);

/// Gives the best hit of each spectrum its q-value.
void assign_q_values(SearchResult& result);
/// The same where there were more `searches`, and the hits of the others were too poor to keep.
void assign_q_values(SearchResult& result, std::size_t searches);

} // namespace peptail
