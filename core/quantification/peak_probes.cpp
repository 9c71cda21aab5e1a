#include "core/quantification/peak_probes.h"

#include "core/support/errors.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

namespace peptail {

void ProbedRun::probe(std::span<const PeakProbe> probes, const PeakVisitor& visit) const {
    constexpr double slab_seconds = 300;
    // A spectrum may be taken far out in the tail of its peak.
    const double beyond_margin = std::clamp(8 * chromatography.peak_seconds, 60.0, 300.0);
    std::map<std::pair<double, double>, std::vector<std::size_t>> by_slab;
    for (std::size_t i = 0; i < probes.size(); ++i) {
        by_slab[{std::floor(probes[i].seconds / slab_seconds), ions[probes[i].ion].faims_volts}].push_back(i);
    }
    const std::vector slabs(by_slab.begin(), by_slab.end());
    tbb::parallel_for(std::size_t{0}, slabs.size(), [&](std::size_t slab) {
        const auto& indices = slabs[slab].second;
        const auto start_of = [&](std::size_t i) {
            return probes[i].seconds - probes[i].margin_seconds - beyond_margin;
        };
        const auto end_of = [&](std::size_t i) { return probes[i].seconds + probes[i].margin_seconds + beyond_margin; };
        const double from = start_of(std::ranges::min(indices, {}, start_of));
        const double to = end_of(std::ranges::max(indices, {}, end_of));
        const SurveyMap map(tiles(number, from, to), slabs[slab].first.second);
        tbb::parallel_for(std::size_t{0}, indices.size(), [&](std::size_t place) {
            throw_if_stopped(stop);
            const std::size_t i = indices[place];
            const auto& [ion, seconds, margin, mass_shift] = probes[i];
            auto mz = ions[ion].mz;
            for (double& one : mz) {
                one += mass_shift / ions[ion].charge;
            }
            const ElutionProfile profile(map, mz, ions[ion].charge, chromatography,
                                         map.scans_between(start_of(i), end_of(i)));
            visit(i, profile.peaks_between(seconds - margin, seconds + margin));
        });
    });
}

} // namespace peptail
