#include "core/coelution/near_copies.h"

#include "core/annotation/ion_matches.h"

#include <algorithm>
#include <utility>

namespace peptail {

bool is_near_copy(const Peptide& a, const Peptide& b) {
    const auto one = with_leucine(a.sequence);
    const auto other = with_leucine(b.sequence);
    const std::size_t run = std::min({std::size_t{5}, one.size(), other.size()});
    for (std::size_t at = 0; at + run <= one.size(); ++at) {
        if (other.find(std::string_view(one).substr(at, run)) != std::string::npos) {
            return true;
        }
    }
    const auto theirs = fragments(b, main_series(Activation::collision), 1);
    const auto ours = fragments(a, main_series(Activation::collision), 1);
    // Most ions match none, so counting is quicker than searching.
    const auto shared = std::ranges::count_if(ours, [&](const Fragment& ion) {
        int matches = 0;
        for (const auto& its : theirs) {
            matches += static_cast<int>(its.series == ion.series) & static_cast<int>(std::abs(its.mz - ion.mz) < 0.05);
        }
        return matches > 0;
    });
    return 2 * static_cast<std::size_t>(shared) >= std::min(ours.size(), theirs.size());
}

std::vector<double> shared_peaks(std::span<const Peak> peaks, const SearchedSpectrum& spectrum, const Hit& first,
                                 const Hit& second, Tolerance tolerance) {
    const auto firsts = match_ions(peaks, first.peptide, spectrum.precursor(first), tolerance);
    std::vector<double> shared;
    for (const auto& ion : match_ions(peaks, second.peptide, spectrum.precursor(second), tolerance)) {
        if (std::ranges::count(firsts, ion.peak, &MatchedIon::peak) > 0) {
            shared.push_back(peaks[ion.peak].mz);
        }
    }
    std::ranges::sort(shared);
    shared.erase(std::unique(shared.begin(), shared.end()), shared.end());
    return shared;
}

} // namespace peptail
