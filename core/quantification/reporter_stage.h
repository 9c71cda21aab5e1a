#pragma once

#include "core/annotation/reporter_ions.h"
#include "core/results/result.h"

#include <stop_token>

namespace peptail {

/// Gives the spectrum at an index as it was read, with its MS3 scan. Called from any thread.
using SignalSource = std::function<Spectrum(std::size_t)>;

/// Gives each hit its precursor purity. Throws Cancelled.
void measure_purity(SearchResult& result, const std::function<SurveyWindow(std::size_t)>& surveys,
                    const std::stop_token& stop);

/// The tag that a sample of the spectra has the reporter ions of, or null.
const IsobaricTag* tag_in_spectra(const SearchResult& result, const SignalSource& signal_of);

/// Finds the kit, and gives each spectrum its reporter intensities. A run with MS3
/// scans takes its reporters from those alone. False if there are none. Throws Cancelled.
bool measure_reporters(SearchResult& result, const IsobaricTag& tag, const SignalSource& signal_of,
                       const std::stop_token& stop);

} // namespace peptail
