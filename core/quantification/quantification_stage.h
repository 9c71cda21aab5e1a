#pragma once

#include "core/quantification/reporter_stage.h"
#include "core/survey/survey_map.h"

namespace peptail {

/// Whether a search with these settings needs its runs' MS1 scans kept as tiles.
bool wants_areas(const SearchSettings& settings);
/// Whether it measures reporter ions.
bool wants_reporters(const SearchSettings& settings);

/// Throws FileError, naming the design, if a run has a channel that the search's label has not.
void check_channels(std::span<const Run> runs, const SearchSettings& settings, const std::string& design_file);

/// Measures reporter ions or areas, as the settings and the data allow, and says in the notes what it did. The hits
/// must have their q-values, and the result its runs and any impurities. Throws Cancelled, or what the sources do.
void quantify(SearchResult& result, const SignalSource& signal_of, const TileSource& tiles,
              const std::stop_token& stop = {});

} // namespace peptail
