#include "core/statistics/saddlepoint/shift_null.h"

#include "core/scoring/shifted_sites.h"
#include "core/statistics/saddlepoint/shift_partition.h"
#include "core/support/random.h"

#include <algorithm>
#include <cmath>

namespace peptail {

std::int32_t ShiftNull::total() const {
    return static_cast<std::int32_t>(std::lround((mass_ - water_mass) / chains_.grid().unit()));
}

void ShiftNull::fit(const NullSample& sample) {
    const ShiftPartition partition(*sample.scorer.site_evidence(), total(), chains_, sample.ladders.index(),
                                   candidates_);
    tail_ = SaddlepointTail(sample_cumulants(partition.largest_evidence(), [&](const ThetaValues& thetas) {
        const auto z = partition(thetas);
        if (const auto* const untilted = std::ranges::find(thetas, 0.0); untilted != thetas.end()) {
            trials_ = z[untilted - thetas.begin()];
        }
        return z;
    }));
}

// One site of each peptide, since its sites share most of their cleavages and would not be independent draws.
ScoreDistribution ShiftNull::distribution(const NullSample& sample) const {
    constexpr std::uint32_t draws = 20'000;
    const auto& index = sample.ladders.index();
    const auto range = index.between(candidates_.lightest, candidates_.heaviest);
    const std::uint32_t count = range.last - range.first;
    Random random(total());
    std::vector<ScoredCandidate> scored;
    std::array<FixedMass, longest_peptide> masses{};
    std::vector<float> scores;
    for (std::uint32_t draw = 0; draw < std::min(draws, count); ++draw) {
        const Candidate candidate = range.first + (count <= draws ? draw : random.below(count));
        const auto length = static_cast<std::size_t>(index.residue_masses(candidate, masses.data()));
        score_shifted_sites(*sample.scorer.site_evidence(), chains_.grid(), {masses.data(), length}, total(),
                            mass_ - index.neutral_mass(candidate), scores);
        const float score = scores[random.below(length)];
        if (index.exists(candidate) && std::isfinite(score)) {
            scored.push_back({candidate, score});
        }
    }
    if (scored.empty()) {
        scored.push_back(sample.candidates.front());
    }
    ScoreDistribution result{.population =
                                 Message::tr("{} candidates, each with the shift on one residue", scored.size()),
                             .method = Message::tr("the saddlepoint tail for these masses; nothing is fitted"),
                             .histogram = make_histogram(scored)};
    result.model_tail_above(tail_.mean(), [this](double score) { return std::min(tail_.ln_tail(score), 0.0); });
    return result;
}

} // namespace peptail
