#pragma once

#include "core/annotation/ion_matches.h"
#include "core/io/results/results_file.h"

namespace peptail {

/// Matches the ions of a spectrum's hits to its peaks, as they were searched.
class SpectrumIons {
public:
    /// `file` must outlive it. `index` is in SearchResult::spectra.
    SpectrumIons(const ResultsFile& file, std::size_t index);

    std::vector<MatchedIon> matched(const Hit& hit) const;
    /// How many ions matched() looks for.
    std::size_t predicted(const Hit& hit) const;
    std::span<const Peak> peaks() const { return peaks_; }
    const Peak& peak_of(const MatchedIon& ion) const { return peaks_[ion.peak]; }

private:
    Precursor precursor_of(const Hit& hit) const { return searched_.precursor(hit); }

    const SearchedSpectrum& searched_;
    Instrument instrument_;
    std::vector<Peak> peaks_;
};

} // namespace peptail
