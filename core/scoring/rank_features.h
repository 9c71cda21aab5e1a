#pragma once

#include "core/scoring/scorer.h"
#include "core/scoring/site_evidence.h"
#include "core/spectra/tolerance.h"

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

// What the rank score knows about a peak. The score and the fit of its odds both read a spectrum through this file.
namespace peptail {

/// The kinds of ion that have odds of their own.
inline constexpr std::array rank_ion_names = {"y",     "b",     "y++",   "b++", "a",  "y-H2O",
                                              "y-NH3", "b-H2O", "b-NH3", "y+1", "b+1"};
inline constexpr int rank_ion_count = rank_ion_names.size();

/// The levels of all features, end to end; each has a name such as "rank:3".
const std::vector<std::string>& rank_level_names();

inline constexpr std::size_t most_ranked_peaks = 200;
inline constexpr std::size_t levels_of_reading = 2;

/// A peak read as one kind of ion: evidence for the prefixes (or suffixes) of `first` to `last` cells.
struct PeakReading {
    bool on_prefix = true;
    std::uint8_t ion = 0;  ///< An index into rank_ion_names
    std::uint8_t peak = 0; ///< Readings with one number share all levels but the last `levels_of_reading`
    std::int32_t first = 0;
    std::int32_t last = 0;
    std::array<std::uint8_t, 8> levels{}; ///< One of each feature
};

/// Replaces `readings`. Those of one kind of ion do not overlap: a cell goes to the strongest peak that reaches it.
void read_peaks(std::span<const Peak> peaks, const Precursor& precursor, Tolerance fragment_tolerance,
                std::vector<PeakReading>& readings);
/// The same for a precursor that is seen to lose `loss` Da, as a phosphopeptide does. Its ions are read with that
/// loss too. 0 is no loss.
void read_peaks(std::span<const Peak> peaks, const Precursor& precursor, Tolerance fragment_tolerance, double loss,
                std::vector<PeakReading>& readings);

/// Whether the precursor less `loss` Da is `among` so many of the strongest peaks.
bool shows_precursor_loss(std::span<const Peak> peaks, const Precursor& precursor, Tolerance fragment_tolerance,
                          double loss, int among);

} // namespace peptail
