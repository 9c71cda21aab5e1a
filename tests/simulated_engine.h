#pragma once

#include "core/calibration/reported_hits.h"
#include "core/support/random.h"

#include <cmath>
#include <sstream>

namespace peptail::test {

/// An engine whose true E-value is known: (size/10⁶) e^(−2.5 (score − 1)). Its α is therefore −1/2.5.
inline double true_e_value(double score, double residues) {
    return residues / 1e6 * std::exp(-2.5 * (score - 1));
}

/// The true E-values of a spectrum's false hits are the arrivals of a Poisson process.
inline ReportedHits simulated_search(double residues, std::uint64_t seed, std::uint32_t spectra = 4000,
                                     int depth = 10) {
    Random random(seed);
    ReportedHits search{
        .name = "simulated", .score = "xcorr", .kind = ScoreKind::higher_is_better, .residues = residues};
    for (std::uint32_t spectrum = 0; spectrum < spectra; ++spectrum) {
        search.spectra.push_back(std::to_string(spectrum));
        double e_value = 0;
        for (int rank = 0; rank < depth; ++rank) {
            e_value -= std::log1p(-random.uniform());
            search.hits.push_back({spectrum, 1 - std::log(e_value * 1e6 / residues) / 2.5});
        }
    }
    return search;
}

inline std::string simulated_table(double residues, std::uint64_t seed, const std::string& score = "xcorr") {
    std::ostringstream table;
    table << "scan\t" << score << '\n';
    for (const auto& hit : simulated_search(residues, seed, 2000, 6).hits) {
        table << hit.spectrum << '\t' << hit.score << '\n';
    }
    return table.str();
}

} // namespace peptail::test
