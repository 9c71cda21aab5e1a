#pragma once

#include "core/results/result.h"

#include <algorithm>
#include <memory>
#include <tuple>

namespace peptail {

/// How many hits of a spectrum are rescored, however few are reported.
inline constexpr int rescored_hits = 5;

/// How many hits a search keeps of each spectrum.
inline std::size_t kept_hits(const SearchSettings& settings) {
    return std::max(settings.top, settings.rescore || settings.seeks_coeluted() ? rescored_hits : 1);
}

/// The precursors of the candidates that did well in the first search for a spectrum's co-eluted peptides. Taking
/// more peaks away helps no other candidate, so the later searches score only those of these masses.
struct Leads {
    bool are_known = false;
    std::vector<Precursor> precursors;
};

/// One spectrum's best candidates at the charges that have been searched so far. They have no E-values until the
/// candidates of all its charges are counted, which may take several slices of the masses.
struct Finalists {
    /// What a candidate is ranked by among the spectrum's others.
    struct Standing {
        double ln_p = 0;
        float score = 0;
        std::uint64_t hash = 0;
        int charge = 0;
        PeptideSpan span;
        bool shifted = false; ///< Its P-value is then among the trials of the open search

        /// Lower is better. Scores at different charges are not alike, but their P-values are.
        auto sort_key() const { return std::tuple(ln_p, -score, hash, charge); }
        [[deprecated("use sort_key()")]] auto order() const { return sort_key(); }
    };

    /// A candidate that is not yet a hit, and so is valid only while its slice's index is.
    struct Contender {
        Standing standing;
        Candidate candidate;
        Precursor precursor;
        NullSummary null_model;
        double shift = 0;      ///< In Da, if its standing is shifted
        int isotope_error = 0; ///< The same
    };

    /// Keeps those contenders that may yet be among the best, in the order of their standings.
    void thin_contenders(const SearchSettings& settings);
    /// The best hits with their E-values. It leaves none here.
    SpectrumMatches take_matches(const SearchSettings& settings);

    std::size_t candidates = 0;
    std::unique_ptr<EffectiveSize> size; ///< Null if E-values count all the candidates
    std::vector<Contender> contenders;
    std::vector<Standing> standings;
    std::vector<Hit> hits; ///< One for each standing
    std::string skip_reason;
    Leads leads;
    double shifted_trials = 0; ///< Peptides × the residues that may bear a shift
};

} // namespace peptail
