#pragma once

#include "core/scoring/scorer.h"
#include "core/settings/settings.h"

#include <vector>

namespace peptail {

/// One charge of a spectrum, and where its candidates are.
struct Query {
    Precursor precursor;
    std::vector<CandidateRange> ranges; ///< Disjoint and ascending
    bool further = false;               ///< For a co-eluted peptide
    std::vector<CandidateRange> leads;  ///< If there are any, only these are scored, though all are counted
};

/// Those that the spectrum declares, or else those of the settings.
std::vector<int> charges_to_try(const Spectrum& spectrum, const SearchSettings& settings);

/// Those that the spectrum lists, or else its own at each of those charges; and then, if the settings say so, the
/// other envelopes of its MS1 window.
std::vector<Precursor> precursors_to_try(const Spectrum& spectrum, const SearchSettings& settings);

/// None for an envelope, whose monoisotopic peak was seen.
std::span<const int> isotope_errors_of(const Precursor& precursor, const SearchSettings& settings);

/// Whether the spectrum is searched at this charge with this slice of the masses. One slice has it.
bool falls_in(MassRange slice, const Spectrum& spectrum, int charge);
bool falls_in(MassRange slice, const Precursor& precursor);

/// For the precursor itself, at each isotope error.
Query own_query(const PeptideIndex& index, const SearchSettings& settings, const Spectrum& spectrum, int charge);
/// The same for one of several precursors. A candidate that an `earlier` one has at the same charge is left out.
Query own_query(const PeptideIndex& index, const SearchSettings& settings, const Precursor& precursor,
                std::span<const Precursor> earlier);
/// For the whole isolation window.
Query coeluted_query(const PeptideIndex& index, const Spectrum& spectrum, int charge);

/// The candidates that have the very mass of one of those precursors that have this charge.
std::vector<CandidateRange> ranges_at(const PeptideIndex& index, std::span<const Precursor> precursors, int charge);

/// How far in Da from a precursor's mass its own query, and any null model, may look.
double own_reach(const SearchSettings& settings);
/// The same for a co-eluted query.
double coeluted_reach(const SearchSettings& settings, const Spectrum& spectrum, int charge);

} // namespace peptail
