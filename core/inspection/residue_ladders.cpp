#include "core/inspection/residue_ladders.h"

#include "core/chemistry/masses.h"
#include "core/spectra/peak_filters.h"
#include "core/support/tails.h"

#include <algorithm>
#include <cmath>
#include <string_view>
#include <vector>

namespace peptail {
namespace {

/// In steps, each a residue's mass and `shift`.
int longest_ladder(std::span<const Peak> peaks, Tolerance tolerance, double shift) {
    constexpr std::string_view residues = "GASPVTLNDQKEMHFRYW"; // Cysteine's mass depends on its alkylation.
    std::vector<int> steps_to(peaks.size());
    int longest = 0;
    for (std::size_t end = 0; end < peaks.size(); ++end) {
        for (const char residue : residues) {
            const double start = peaks[end].mz - residue_mass(residue) - shift;
            for (const Peak& peak : peaks_near(peaks, start, tolerance.at(peaks[end].mz))) {
                steps_to[end] = std::max(steps_to[end], steps_to[&peak - peaks.data()] + 1);
            }
        }
        longest = std::max(longest, steps_to[end]);
    }
    return longest;
}

} // namespace

void LadderCount::add(std::span<const Peak> peaks, Tolerance fragment_tolerance) {
    constexpr Tolerance isotope_reach{2.5};
    constexpr Tolerance nominal_mass{0.4};
    constexpr std::size_t most_peaks = 40;
    constexpr double false_shift = 5 * nominal_spacing; // It turns no residue into another.
    const auto strongest = keep_strongest(thin(peaks, isotope_reach), most_peaks);
    const auto tolerance = is_low_resolution(fragment_tolerance) ? nominal_mass : fragment_tolerance;
    const int lead = longest_ladder(strongest, tolerance, 0) - longest_ladder(strongest, tolerance, false_shift);
    real_longer_ += lead > 0 ? 1 : 0;
    false_longer_ += lead < 0 ? 1 : 0;
}

int LadderCount::peptide_like() const {
    constexpr double significance = 0.01;
    const double ln_p = ln_binomial_tail(real_longer_ + false_longer_, real_longer_, 0.5);
    return ln_p < std::log(significance) ? real_longer_ - false_longer_ : 0;
}

} // namespace peptail
