#include "core/statistics/saddlepoint/saddlepoint_null.h"

#include "core/statistics/saddlepoint/mass_strata.h"
#include "core/statistics/saddlepoint/score_cumulants.h"
#include "core/support/messages.h"
#include "core/support/tails.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <ranges>
#include <utility>

namespace peptail {
namespace {

constexpr std::size_t components_in_search = 8;
constexpr std::size_t components_on_display = 96;

/// Half the width, in cells, of the masses that a stratum's fold is for.
std::int32_t reach_of(double spread, std::int32_t total, const ChainTables& tables, const MassGrid& grid) {
    constexpr double rarest_masses = 1e-7;
    const auto widest = static_cast<std::int32_t>(0.5 / grid.unit());
    auto reach = static_cast<std::int32_t>(spread / 2 / grid.unit()) + 1;
    // A rare modification can give a mass that the model all but lacks.
    while (reach < widest && tables.whole.between(total - reach, total + reach) < rarest_masses) {
        reach *= 2;
    }
    return reach;
}

/// One tail for each stratum of the nominal grid. Only the first is sampled whole, since the others are much like it.
std::vector<SaddlepointTail> dense_tails(std::span<const MassStratum> strata, const SiteEvidence& evidence,
                                         const RandomChains& chains, ScoreRange asked) {
    constexpr std::int32_t farthest_paired = 16; // Cells
    std::vector<SaddlepointTail> tails;
    tails.reserve(strata.size());
    std::optional<double> theta; // Where the latest whole tail has the scores that are asked for
    while (tails.size() < strata.size()) {
        const auto rest = strata.subspan(tails.size());
        const auto& own = *rest[0].example;
        const auto& next = *rest[std::min<std::size_t>(1, rest.size() - 1)].example;
        const auto& model = chains.model(own.candidate);
        const auto add = [&](std::int32_t total, std::span<const Cumulant> near) {
            if (!tails.emplace_back(near).spans(asked)) {
                tails.back() = SaddlepointTail(dense_cumulants(evidence, total, model));
                theta = tails.back().theta_amid(asked);
            }
        };
        if (!theta) {
            add(own.total, {});
        } else if (&next != &own && &chains.model(next.candidate) == &model &&
                   std::abs(next.total - own.total) <= farthest_paired) {
            const auto near = paired_dense_cumulants(evidence, {own.total, next.total}, model, *theta);
            add(own.total, near[0]);
            add(next.total, near[1]);
        } else {
            add(own.total, dense_cumulants(evidence, own.total, model, theta));
        }
    }
    return tails;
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
    const auto& index = sample.ladders.index();
    auto strata = dense ? strata_by_nominal_mass(scored) : strata_by_mass_slice(scored, index, 2 * tolerance);
    if (!dense && strata.size() > most_components) {
        measure_pairing(strata, evidence, chains_);
    }
    strata = join_strata(std::move(strata), most_components);

    const auto best_score = [](const MassStratum& stratum) { return stratum.best->score; };
    const ScoreRange asked{sample.lowest_asked, std::ranges::max(strata | std::views::transform(best_score))};
    auto tails = dense ? dense_tails(strata, evidence, chains_, asked) : std::vector<SaddlepointTail>();
    const auto sparse_component = [&](const MassStratum& stratum) {
        const auto& example = *stratum.example;
        const auto& tables = chains_.tables(example.candidate);
        // Without a least spread, one more candidate beside a lone one would change the tail many times over.
        const double spread = std::max(stratum.spread, sample.rough ? tolerance : tolerance / 2);
        const auto reach = reach_of(spread, example.total, tables, chains_.grid());
        Component component{0, SaddlepointTail(sparse_cumulants(evidence, example.total, reach, tables))};
        if (const double whole = tables.whole.between(example.total - reach, example.total + reach);
            !stratum.joined && whole > 0) {
            component.best_score = stratum.best->score;
            component.ln_best_chance = std::min(0.0, chains_.ln_chance(stratum.best->candidate) - std::log(whole));
        }
        return component;
    };

    // A stratum that has no tail would give every hit P = 1 for its share, so the others stand in for it.
    std::vector<Component> components;
    double counted = 0;
    for (std::size_t i = 0; i < strata.size(); ++i) {
        const auto& stratum = strata[i];
        if (auto component = dense ? Component{0, std::move(tails[i])} : sparse_component(stratum);
            component.tail.varies()) {
            component.ln_share = std::log(static_cast<double>(stratum.count));
            counted += static_cast<double>(stratum.count);
            components.push_back(std::move(component));
        }
    }
    for (auto& component : components) {
        component.ln_share -= std::log(counted);
    }
    if (components.empty()) {
        components.push_back({0, SaddlepointTail({})});
    }
    return components;
}

double SaddlepointNull::ln_tail(std::span<const Component> components, double score) {
    double sum = -std::numeric_limits<double>::infinity();
    for (const auto& component : components) {
        const double tail = component.tail.ln_tail(score);
        const bool reached = score <= component.best_score;
        sum = ln_sum(sum, component.ln_share + (reached ? std::max(tail, component.ln_best_chance) : tail));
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
    double highest_mean = result.histogram.origin;
    for (const auto& component : components) {
        highest_mean = std::max(highest_mean, component.tail.mean());
    }
    result.model_tail_above(highest_mean, [&](double score) { return ln_tail(components, score); });
    return result;
}

} // namespace peptail
