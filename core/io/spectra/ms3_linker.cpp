#include "core/io/spectra/ms3_linker.h"

#include "core/annotation/reporter_ions.h"

#include <algorithm>
#include <cmath>

namespace peptail {

bool Ms3Linker::add(Ms3Scan ms3) {
    const auto is_named = [&](const Spectrum& one) { return std::ranges::count(ms3.parent_ids, one.id) > 0; };
    const auto was_isolated = [&](const Spectrum& one) {
        constexpr double reach = 0.011; // Old filter lines have two decimals.
        const double centre = (one.isolation_low_mz + one.isolation_high_mz) / 2;
        return !one.ms3_reporters && std::ranges::any_of(ms3.isolated_mz, [&](double mz) {
            return mz > 0 && (std::abs(mz - one.precursor_mz) < reach || std::abs(mz - centre) < reach);
        });
    };
    auto parent = std::find_if(spectra_.rbegin(), spectra_.rend(), is_named);
    if (parent == spectra_.rend()) {
        parent = std::find_if(spectra_.rbegin(), spectra_.rend(), was_isolated);
    }
    if (parent != spectra_.rend() && !parent->ms3_reporters) {
        parent->ms3_reporters = reporter_peaks(ms3.scan);
    }
    return parent != spectra_.rend();
}

std::optional<Spectrum> Ms3Linker::take(bool at_end) {
    constexpr std::size_t longest_wait = 200; // MS2 spectra: more than any cycle has
    if (spectra_.empty() || (spectra_.size() <= longest_wait && !at_end)) {
        return std::nullopt;
    }
    std::optional taken(std::move(spectra_.front()));
    spectra_.pop_front();
    return taken;
}

} // namespace peptail
