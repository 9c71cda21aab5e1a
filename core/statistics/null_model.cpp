#include "core/statistics/null_model.h"

#include <fmt/format.h>

#include <algorithm>

namespace peptail {

void ScoreDistribution::compare_from(std::size_t first) {
    compared = histogram.populated_from(first);
    goodness = goodness_of_fit(histogram.ln_densities(compared), std::span(ln_model).first(compared.size()),
                               fitted_parameters);
}

CandidateRange histogram_population(const NullSample& sample) {
    const double mass = sample.precursor.neutral_mass();
    const auto near = sample.ladders.index().between(mass - histogram_reach, mass + histogram_reach);
    return {std::min(near.first, sample.candidates.front().candidate),
            std::max(near.last, sample.candidates.back().candidate + 1)};
}

std::string describe_population(std::size_t count) {
    return fmt::format("{} database peptides: the candidates and all others within ±{} Da", count, histogram_reach);
}

} // namespace peptail
