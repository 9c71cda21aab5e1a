#pragma once

#include "core/chemistry/fragments.h"
#include "core/spectra/spectrum.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>

namespace peptail {

inline constexpr int highest_charge = 20;

/// These numbers are stored in results files: add to them, never change them.
enum class PrecursorSource : std::uint8_t {
    recorded = 0, ///< The file gives it
    survey = 1,   ///< An envelope in the MS1 scans
    window = 2    ///< None was seen: it is the peptide's own, somewhere in the isolation window
};

/// A spectrum's precursor under one assumed charge.
struct Precursor {
    double mz = 0;
    int charge = 1;
    Activation activation = Activation::collision;
    PrecursorSource source = PrecursorSource::recorded;

    double neutral_mass() const { return neutral_mass_of(mz, charge); }
    /// The highest charge at which fragments are looked for.
    int fragment_charges() const { return std::clamp(charge - 1, 1, 3); }
};

/// b and y after collisions, c and z after electron transfer, all four after both.
inline std::span<const IonSeries> main_series(Activation activation) {
    static constexpr IonSeries series[] = {IonSeries::b, IonSeries::y, IonSeries::c, IonSeries::z};
    return std::span(series).subspan(activation == Activation::electron ? 2 : 0,
                                     activation == Activation::electron_and_collision ? 4 : 2);
}

/// The isolation window, or ±1 m/z where the file gives none.
std::pair<double, double> isolation_window(const Spectrum& spectrum);

} // namespace peptail
