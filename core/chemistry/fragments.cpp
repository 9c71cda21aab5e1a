#include "core/chemistry/fragments.h"

#include <fmt/format.h>

#include <algorithm>

namespace peptail {

std::vector<Fragment> fragments(const Peptide& peptide, std::span<const IonSeries> series, int max_charge) {
    const auto masses = residue_masses(peptide);
    const auto length = static_cast<int>(masses.size());
    std::vector<Fragment> result;
    result.reserve(masses.size() * series.size() * std::max(max_charge, 0));
    for (int charge = 1; charge <= max_charge; ++charge) {
        for (const auto ion_series : series) {
            double mass = series_offset(ion_series);
            for (int ordinal = 1; ordinal < length; ++ordinal) {
                mass += masses[is_n_terminal(ion_series) ? ordinal - 1 : length - ordinal];
                if (mass > 0) {
                    result.push_back({ion_series, ordinal, charge, mz_of(mass, charge)});
                }
            }
        }
    }
    return result;
}

std::string label(const Fragment& fragment) {
    return fmt::format("{}{}{}", "abcyz"[static_cast<int>(fragment.series)], fragment.ordinal,
                       std::string(fragment.charge > 1 ? fragment.charge : 0, '+'));
}

} // namespace peptail
