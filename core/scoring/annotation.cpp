#include "core/scoring/annotation.h"

#include "core/spectra/peak_filters.h"

#include <algorithm>

namespace peptail {

std::vector<MatchedIon> match_ions(std::span<const Peak> peaks, const Peptide& peptide, const Precursor& precursor,
                                   Tolerance tolerance) {
    std::vector<MatchedIon> matches;
    const int charges = std::max(precursor.fragment_charges(), std::min(precursor.charge, 2));
    for (const auto& fragment : fragments(peptide, main_series(precursor.activation), charges)) {
        if (const auto near = peaks_near(peaks, fragment.mz, tolerance.at(fragment.mz)); !near.empty()) {
            const Peak& strongest = *std::ranges::max_element(near, {}, &Peak::intensity);
            matches.push_back({fragment, static_cast<std::size_t>(&strongest - peaks.data())});
        }
    }
    return matches;
}

} // namespace peptail
