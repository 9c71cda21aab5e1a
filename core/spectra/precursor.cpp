#include "core/spectra/precursor.h"

namespace peptail {

std::pair<double, double> isolation_window(const Spectrum& spectrum) {
    constexpr double widest = 12.5; // To either side. Wider ones are of data-independent runs.
    const double mz = spectrum.precursor_mz;
    if (spectrum.isolation_high_mz <= spectrum.isolation_low_mz) {
        return {mz - 1, mz + 1};
    }
    return {std::clamp(spectrum.isolation_low_mz, mz - widest, mz + widest),
            std::clamp(spectrum.isolation_high_mz, mz - widest, mz + widest)};
}

} // namespace peptail
