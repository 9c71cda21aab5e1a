#pragma once

#include "core/chemistry/masses.h"
#include "core/chemistry/peptide.h"

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace peptail {

/// z is the radical z• ion that electron transfer gives.
enum class IonSeries : std::uint8_t { a, b, c, y, z };

constexpr bool is_n_terminal(IonSeries series) {
    return series < IonSeries::y;
}

/// What a neutral fragment weighs beyond its residues, in Da.
constexpr double series_offset(IonSeries series) {
    constexpr double offsets[] = {-carbon_monoxide_mass, 0, ammonia_mass, water_mass,
                                  water_mass - ammonia_mass + hydrogen_mass};
    return offsets[static_cast<int>(series)];
}

struct Fragment {
    IonSeries series = IonSeries::b;
    int ordinal = 1; ///< Its number of residues
    int charge = 1;
    double mz = 0;
};

/// Every fragment of the given series at charges 1 to `max_charge`, ordered by charge, series and ordinal.
std::vector<Fragment> fragments(const Peptide& peptide, std::span<const IonSeries> series, int max_charge);

/// Such as "y7" or "b5++".
std::string label(const Fragment& fragment);

} // namespace peptail
