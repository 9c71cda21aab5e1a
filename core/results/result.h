#pragma once

#include "core/chemistry/peptide.h"
#include "core/database/protein_database.h"
#include "core/prediction/fragment_model.h"
#include "core/scoring/massmatrix.h"
#include "core/scoring/rank_odds.h"
#include "core/settings/settings.h"
#include "core/spectra/spectrum.h"
#include "core/statistics/null_model.h"
#include "core/support/tally.h"

#include <cmath>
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
    std::optional<double> q_value;       ///< For a spectrum's best hit, and for a co-eluted one among its kind
    std::optional<double> soric_q_value; ///< The same by Sorić's estimate, with or without decoys
    NullSummary null_model;
    bool canonical = true; ///< The enzyme explains both ends
    MassMatrixScores massmatrix;
    /// log₁₀(r p₁): pp and pp2 less this are their confidence levels.
    double log10_chance_matches = 0;

    std::optional<double> likelihood;       ///< The likelihood score, as ln of a ratio to pure noise
    std::optional<double> posterior;        ///< Its share of the likelihood among the spectrum's rescored hits
    std::optional<double> discriminant;     ///< The log-odds that it is right, if the hits were rescored
    bool coeluted = false;                  ///< A further peptide, scored on the peaks that the first one left
    std::vector<double> shared_peaks;       ///< The m/z of those that it shares with the first
    std::optional<double> similarity_index; ///< Of its predicted spectrum to the peaks, from 0 to 1
    std::optional<double> precursor_mz;     ///< Of the precursor that it was found at; a co-eluted hit has none

    /// What hits are ranked by: lower is better.
    double badness() const { return discriminant ? -*discriminant : std::log(e_value); }
    /// The posterior error probability, for a hit with a q-value.
    std::optional<double> error_probability() const {
        return discriminant && q_value ? std::optional(1 / (1 + std::exp(*discriminant))) : std::nullopt;
    }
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
    std::uint32_t instrument = 0; ///< A place in SearchResult::instruments

    const Hit& best() const { return matches.hits.front(); }
    /// Null if it has none.
    const Hit* coeluted() const {
        return matches.hits.size() > 1 && matches.hits[1].coeluted ? &matches.hits[1] : nullptr;
    }
    Precursor precursor(int charge) const { return {spectrum.precursor_mz, charge, spectrum.activation}; }
    Precursor precursor(const Hit& hit) const {
        return {hit.precursor_mz.value_or(spectrum.precursor_mz), hit.charge, spectrum.activation};
    }
    bool operator==(const SearchedSpectrum&) const = default;
};

/// Puts hits on one scale. Log-odds and ln E cannot be compared, so unless all were rescored it goes by E-value.
class Ranking {
public:
    explicit Ranking(std::span<const Hit* const> hits);
    /// Lower is better.
    double operator()(const Hit& hit) const { return by_discriminant_ ? hit.badness() : std::log(hit.e_value); }

private:
    bool by_discriminant_;
};

struct SearchResult {
    SearchSettings settings;
    RankModel rank_model;
    FragmentModel fragment_model; ///< As trained on this run
    std::shared_ptr<const ProteinDatabase> database;
    bool has_decoys = false;
    std::vector<std::string> runs;         ///< File names, with as much of the path as tells them apart
    std::vector<SearchedSpectrum> spectra; ///< Those with a hit, in the order read
    std::vector<std::string> databases;    ///< The FASTA files' names; none in the oldest results files
    Tally skipped;
    Tally warnings;
    std::vector<std::string> notes;      ///< What the search decided or noticed, in whole sentences
    std::vector<Instrument> instruments; ///< Those that the spectra were searched with, each once

    /// That of the settings, if the result lists none.
    Instrument instrument_of(const SearchedSpectrum& spectrum) const;
    /// Its place in `instruments`, to which it is added if it is new.
    std::uint32_t enter(const Instrument& instrument);
    /// The hits that tables and exports list: the settings' `top`. A co-eluted hit is kept even if it is not listed.
    std::span<const Hit> listed_hits(const SearchedSpectrum& spectrum) const;
    /// Whether q-values can rest on the E-values, where there are no decoys.
    bool trusts_e_values() const;

    std::size_t spectra_read() const;
    /// The spectra whose best hit is accepted.
    std::size_t accepted(double fdr) const;
    /// The spectra with an accepted further peptide.
    std::size_t coeluted(double fdr) const;
    /// A made decoy's accessions start with DECOY_.
    std::string accession(std::uint32_t protein, bool decoy) const;
    /// Joined by semicolons.
    std::string accessions(std::span<const std::uint32_t> proteins, bool decoy) const;
    std::string accessions(const Hit& hit) const { return accessions(hit.proteins, hit.decoy); }
    /// By target-decoy competition, or by Sorić's estimate where there are no decoys. With neither, all are 1.
    std::vector<double> q_values(std::span<const Hit* const> competitors, const Ranking& ranking) const;
    std::vector<double> q_values(std::span<const Hit* const> competitors) const {
        return q_values(competitors, Ranking(competitors));
    }
};

/// Gives the best hit of each spectrum its q-value.
void assign_q_values(SearchResult& result);

} // namespace peptail
