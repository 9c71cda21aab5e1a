#pragma once

#include "core/results/hit.h"
#include "core/spectra/precursor.h"

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace peptail {

/// One peptide of a spectrum, which may be chimeric and have several. It points into that spectrum.
struct Identification {
    Precursor precursor;

    std::vector<const Hit*> hits; ///< Those that compete to explain it, the best first

    const Hit& best() const { return *hits.front(); }
    std::optional<double> q_value() const { return best().q_value; }
};

/// What the search of one spectrum found.
struct SpectrumMatches {
    std::size_t candidates = 0; ///< Over all charges and isotope errors
    std::vector<Hit> hits;      ///< By rank; empty only if the spectrum was skipped
    std::string skip_reason;

    bool operator==(const SpectrumMatches&) const = default;
};

/// An MS2 spectrum with its identifications. Their hits are kept in one list, by rank: the best hit of each
/// identification, and then the runners-up of the first.
struct SearchedSpectrum {
    std::uint32_t run = 0;   ///< An index into SearchResult::runs
    std::uint32_t index = 0; ///< Among the MS2 spectra of its file, from 0
    Spectrum spectrum;       ///< Without its peaks, which stay in the results file
    SpectrumMatches matches;
    std::uint32_t instrument = 0;           ///< An index into SearchResult::instruments
    std::vector<float> reporters;           ///< As measured, for each of Quantification::channels; empty if it has none
    std::vector<float> corrected_reporters; ///< The same less the impurities, if those were given

    std::span<const float> reporter_amounts() const {
        return corrected_reporters.empty() ? reporters : corrected_reporters;
    }

    /// The first peptide's, and then those of any co-eluted ones.
    std::vector<Identification> identifications() const;
    /// The best hit of each of them, which are the hits with a q-value.
    std::span<const Hit> leading_hits() const;
    const Hit& best() const { return matches.hits.front(); }
    std::span<const Hit> coeluted_hits() const { return leading_hits().subspan(1); }
    /// Adds an identification with this one hit, which is then no runner-up of another.
    void add_coeluted(Hit hit);
    void remove_coeluted();
    /// Drops the runners-up past this rank.
    void keep_ranks(std::size_t count);

    Precursor precursor(int charge) const { return {spectrum.precursor_mz, charge, spectrum.activation}; }
    Precursor precursor(const Hit& hit) const {
        return {hit.precursor_mz.value_or(spectrum.precursor_mz), hit.charge, spectrum.activation, hit.source()};
    }
    [[deprecated("use coeluted_hits()")]] const Hit* coeluted() const;
    bool operator==(const SearchedSpectrum&) const = default;
};

} // namespace peptail
