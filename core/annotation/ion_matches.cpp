#include "core/annotation/ion_matches.h"

#include "core/spectra/peak_filters.h"

#include <algorithm>
#include <optional>

namespace peptail {

std::optional<std::size_t> strongest_peak_at(std::span<const Peak> peaks, double mz, Tolerance tolerance) {
    const auto near = peaks_near(peaks, mz, tolerance.at(mz));
    if (near.empty()) {
        return std::nullopt;
    }
    return &*std::ranges::max_element(near, {}, &Peak::intensity) - peaks.data();
}

std::vector<MatchedIon> match_ions(std::span<const Peak> peaks, const Peptide& peptide, const Precursor& precursor,
                                   Tolerance tolerance) {
    std::vector<MatchedIon> matches;
    for (const auto& fragment : fragments(peptide, main_series(precursor.activation), annotated_charges(precursor))) {
        if (const auto peak = strongest_peak_at(peaks, fragment.mz, tolerance)) {
            matches.push_back({fragment, *peak});
        }
    }
    return matches;
}

} // namespace peptail
