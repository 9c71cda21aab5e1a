#include "core/statistics/saddlepoint_null.h"

#include "core/statistics/score_cumulants.h"
#include "core/support/messages.h"
#include "core/support/tails.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace peptail {
namespace {

constexpr std::size_t components_in_search = 8;
constexpr std::size_t components_on_display = 96;

/// Candidates that one fold of the spectrum stands for.
struct Stratum {
    const ScoredCandidate* example = nullptr;
    std::size_t count = 0;
    float best_score = -std::numeric_limits<float>::infinity();
    double spread = 0; ///< Da between its lightest and heaviest
};

/// One stratum for each nominal mass.
std::vector<Stratum> by_nominal_mass(std::span<const ScoredCandidate> scored) {
    const auto [lightest, heaviest] = std::ranges::minmax(scored, {}, &ScoredCandidate::total);
    std::vector<Stratum> strata(heaviest.total - lightest.total + 1);
    for (std::size_t first = 0, last = 0; first < scored.size(); first = last) { // Equal totals come in long runs.
        auto& stratum = strata[scored[first].total - lightest.total];
        float best = stratum.best_score;
        for (; last < scored.size() && scored[last].total == scored[first].total; ++last) {
            best = std::max(best, scored[last].score);
        }
        stratum = {&scored[last - 1], stratum.count + last - first, best};
    }
    std::erase_if(strata, [](const Stratum& stratum) { return stratum.count == 0; });
    return strata;
}

/// Slices of at most `width` Da, each with its median for an example.
std::vector<Stratum> by_mass_slice(std::span<const ScoredCandidate> scored, const PeptideIndex& index, double width) {
    const auto mass = [&](const ScoredCandidate& one) { return index.neutral_mass(one.candidate); };
    std::vector<Stratum> strata;
    while (!scored.empty()) {
        const auto slice =
            scored.first(std::ranges::upper_bound(scored, mass(scored[0]) + width, {}, mass) - scored.begin());
        strata.push_back({&slice[slice.size() / 2], slice.size(),
                          std::ranges::max(slice, {}, &ScoredCandidate::score).score,
                          mass(slice.back()) - mass(slice.front())});
        scored = scored.subspan(slice.size());
    }
    return strata;
}

/// Joins neighbours into about `most` strata of equal size. The stratum of the best score stays alone: where b and
/// y ions pair up, the null has a far longer tail than at the masses next to it.
std::vector<Stratum> coarsen(std::vector<Stratum> strata, std::size_t total, std::size_t most) {
    if (strata.size() <= most) {
        return strata;
    }
    const auto best = std::ranges::max_element(strata, {}, &Stratum::best_score);
    std::vector<Stratum> joined{*best};
    const std::size_t quota = (total - best->count) / (most - 1) + 1;
    strata.erase(best);
    Stratum group;
    for (const auto& stratum : strata) {
        if (2 * group.count < quota) {
            group.example = stratum.example;
            group.spread = stratum.spread;
        }
        group.count += stratum.count;
        if (group.count >= quota || &stratum == &strata.back()) {
            joined.push_back(std::exchange(group, {}));
        }
    }
    return joined;
}

} // namespace

std::vector<SaddlepointNull::Component> SaddlepointNull::mixture(const NullSample& sample,
                                                                 std::span<const ScoredCandidate> scored,
                                                                 std::size_t most_components) const {
    const bool dense = chains_.grid() == MassGrid::nominal();
    const auto& evidence = *sample.scorer.site_evidence();
    std::vector<ScoredCandidate> regridded;
    if (const double ratio = sample.scorer.grid().unit() / chains_.grid().unit(); ratio != 1) {
        for (auto one : scored) {
            one.total = static_cast<std::int32_t>(std::lround(one.total * ratio));
            regridded.push_back(one);
        }
        scored = regridded;
    }
    const double tolerance = fragment_tolerance_.at(sample.precursor.neutral_mass());
    auto strata = dense ? by_nominal_mass(scored) : by_mass_slice(scored, sample.ladders.index(), 2 * tolerance);
    const ScoreRange asked{sample.lowest_asked, std::ranges::max(strata, {}, &Stratum::best_score).best_score};
    std::optional<double> theta; // Where the first tail has the scores that are asked for. The others are much like it.
    const auto tail_of = [&](const Stratum& stratum) {
        const auto& example = *stratum.example;
        if (!dense) {
            const double spread = sample.rough && scored.size() == 1 ? tolerance : stratum.spread;
            const auto reach = static_cast<std::int32_t>(spread / 2 / chains_.grid().unit()) + 1;
            return SaddlepointTail(sparse_cumulants(evidence, example.total, reach, chains_.tables(example.candidate)));
        }
        const auto& model = chains_.model(example.candidate);
        if (theta) {
            if (SaddlepointTail part(dense_cumulants(evidence, example.total, model, theta)); part.spans(asked)) {
                return part;
            }
        }
        SaddlepointTail whole(dense_cumulants(evidence, example.total, model));
        theta = whole.theta_amid(asked);
        return whole;
    };
    std::vector<Component> components;
    for (const auto& stratum : coarsen(std::move(strata), scored.size(), most_components)) {
        components.push_back(
            {std::log(static_cast<double>(stratum.count) / static_cast<double>(scored.size())), tail_of(stratum)});
    }
    return components;
}

double SaddlepointNull::ln_tail(std::span<const Component> components, double score) {
    double sum = -std::numeric_limits<double>::infinity();
    for (const auto& component : components) {
        sum = ln_sum(sum, component.ln_share + component.tail.ln_tail(score));
    }
    return std::min(sum, 0.0);
}

void SaddlepointNull::fit(const NullSample& sample) {
    if (sample.rough) { // P given the best hit's mass, which holds for that hit
        const auto best = std::ranges::max_element(sample.candidates, {}, &ScoredCandidate::score);
        components_ = mixture(sample, {best, 1}, 1);
    } else {
        components_ = mixture(sample, sample.candidates, components_in_search);
    }
}

double SaddlepointNull::ln_p(const NullSample& /*sample*/, const ScoredCandidate& candidate) const {
    return ln_tail(components_, candidate.score);
}

// A narrow window has too few candidates to draw a histogram, so the model is computed for their neighbours too.
ScoreDistribution SaddlepointNull::distribution(const NullSample& sample) const {
    const auto scored = chance_scores(sample, *this);
    auto components = mixture(sample, scored, components_on_display);
    ScoreDistribution result{.population = describe_population(scored.size()),
                             .method = Message::tr("the saddlepoint tail for these masses; nothing is fitted"),
                             .histogram = make_histogram(scored)};
    const auto& histogram = result.histogram;

    // The tail is defined only above a component's mean, where it steps down from 1.
    double highest_mean = histogram.origin;
    for (const auto& component : components) {
        highest_mean = std::max(highest_mean, component.tail.mean());
    }
    const auto first = std::min(static_cast<std::size_t>((highest_mean - histogram.origin) / histogram.width) + 1,
                                histogram.counts.size());
    for (auto bin = first; bin < histogram.counts.size(); ++bin) {
        const double low = ln_tail(components, histogram.edge(bin));
        const double share = -std::expm1(ln_tail(components, histogram.edge(bin + 1)) - low);
        result.ln_model.push_back(low + std::log(std::max(share, 1e-6) / histogram.width));
    }
    result.compare_from(first);
    return result;
}

} // namespace peptail
