#pragma once

#include "core/chemistry/masses.h"
#include "core/scoring/scorer.h"
#include "core/scoring/site_evidence.h"
#include "core/spectra/tolerance.h"

#include <algorithm>
#include <array>
#include <cmath>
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

/// The peaks that are read, with the features that depend on no ion.
struct RankedPeaks {
    std::vector<Peak> peaks;                           ///< By m/z
    std::vector<std::uint32_t> order;                  ///< The strongest first
    std::vector<decltype(PeakReading::levels)> levels; ///< All but the last `levels_of_reading` are set
};

/// The peaks less the precursor's, and less those of the precursor after a `loss`, unless that is 0.
std::vector<Peak> readable_peaks(std::span<const Peak> peaks, const Precursor& precursor, Tolerance fragment_tolerance,
                                 double loss);
RankedPeaks rank_peaks(std::span<const Peak> readable, Tolerance fragment_tolerance);

/// A kind of ion that peaks are read as.
struct ReadIon {
    std::uint8_t odds = 0; ///< An index into rank_ion_names
    IonSeries series = IonSeries::y;
    int charge = 1;
    double shift = 0;

    /// What its m/z × its charge weighs beyond its residues.
    double offset() const { return charge * proton_mass + series_offset(series) + shift; }
};

std::vector<ReadIon> ions_to_read(const Precursor& precursor, bool low_resolution, double loss);

/// The mass axis that a precursor's peaks are read onto.
struct ReadingAxis {
    ReadingAxis(const Precursor& precursor, Tolerance fragment_tolerance);

    static constexpr int positions = 10;
    static constexpr int errors = 4;
    /// The levels of the two features of a reading follow on from these.
    std::uint8_t first_position_level = 0;
    std::uint8_t first_error_level = 0;
    double unit = 0;  ///< Da per cell
    double total = 0; ///< The residues' mass

    bool holds(double mass) const { return std::min(mass, total - mass) >= 50; }
    /// A window is at least a cell wide, and a nominal one must not reach past the axis.
    double reach(double tolerance, int ion_charge) const {
        return std::min(std::max(ion_charge * tolerance, unit / 2), 10.0);
    }
    /// Eighths of the peptide, and the two ends, where a fragment is about one residue from nothing or from all.
    int position(double mass) const {
        constexpr double one_residue = 165;
        const int inner =
            std::max(1 + static_cast<int>(mass * (8 / total)), 9 * static_cast<int>(total - mass < one_residue));
        return inner * static_cast<int>(mass >= one_residue);
    }
    /// How far a nominal cell is from the mass.
    int error(std::int32_t cell, double mass, int ion_charge) const {
        return std::min(errors - 1, static_cast<int>(std::abs(cell * unit - mass) * (8.0 / ion_charge)));
    }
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
