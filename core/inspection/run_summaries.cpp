#include "core/inspection/run_summaries.h"

#include <boost/math/statistics/univariate_statistics.hpp>

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace peptail {

std::vector<RunSummary> summarise_runs(const ResultTables& tables, double fdr) {
    const auto& result = tables.result();
    std::vector<RunSummary> runs(result.runs.size());
    std::vector<std::vector<double>> errors(runs.size());
    std::vector<std::unordered_set<std::size_t>> peptides(runs.size());
    for (std::size_t index = 0; index < result.spectra.size(); ++index) {
        const auto& spectrum = result.spectra[index];
        auto& run = runs.at(spectrum.run);
        ++run.searched;
        if (!tables.is_accepted(index, fdr)) {
            continue;
        }
        const Hit& hit = spectrum.best();
        ++run.accepted;
        ++run.charges[std::clamp<std::size_t>(hit.charge, 1, run.charges.size()) - 1];
        run.with_missed_cleavage += hit.missed_cleavages > 0 ? 1 : 0;
        if (hit.has_mass_error()) {
            errors[spectrum.run].push_back(hit.mass_error_ppm);
        }
        for (const auto peptide : tables.peptides_in(index)) {
            if (peptide && tables.acceptance.accepts(tables.peptides[*peptide], fdr)) {
                peptides[spectrum.run].insert(*peptide);
            }
        }
    }
    for (std::size_t i = 0; i < runs.size(); ++i) {
        runs[i].peptides = peptides[i].size();
        if (!errors[i].empty()) {
            const double median = boost::math::statistics::median(errors[i]);
            std::ranges::transform(errors[i], errors[i].begin(),
                                   [=](double error) { return std::abs(error - median); });
            runs[i].median_error_ppm = median;
            runs[i].error_spread_ppm = boost::math::statistics::median(errors[i]);
        }
    }
    return runs;
}

} // namespace peptail
