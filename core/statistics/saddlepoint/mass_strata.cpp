#include "core/statistics/saddlepoint/mass_strata.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// A usual θ for the best of the chance hits, times the largest evidence. It only guides the choice of folds.
constexpr double usual_tilt = 4;

float best_score(const MassStratum& stratum) {
    return stratum.best->score;
}

/// What a stratum is expected to add to the far tail.
double weight(const MassStratum& stratum) {
    return static_cast<double>(stratum.count) * std::exp(stratum.pairing);
}

double total_weight(std::span<const MassStratum> strata) {
    double sum = 0;
    for (const auto& stratum : strata) {
        sum += weight(stratum);
    }
    return sum;
}

/// One stratum for all of these, folded at the one that has half of their weight on either side.
MassStratum join(std::span<const MassStratum> group) {
    auto middle = group.begin();
    for (double left = total_weight(group) / 2; left > weight(*middle) && middle + 1 != group.end(); ++middle) {
        left -= weight(*middle);
    }
    MassStratum joined = *middle;
    joined.best = std::ranges::max(group, {}, best_score).best;
    joined.joined = group.size() > 1;
    joined.count = 0;
    for (const auto& stratum : group) {
        joined.count += stratum.count;
    }
    return joined;
}

} // namespace

std::vector<MassStratum> strata_by_nominal_mass(std::span<const ScoredCandidate> scored) {
    const auto [lightest, heaviest] = std::ranges::minmax(scored, {}, &ScoredCandidate::total);
    std::vector<MassStratum> strata(heaviest.total - lightest.total + 1);
    for (std::size_t first = 0, last = 0; first < scored.size(); first = last) { // Equal totals come in long runs.
        auto& stratum = strata[scored[first].total - lightest.total];
        const auto* best = stratum.best != nullptr ? stratum.best : &scored[first];
        for (float highest = best->score; last < scored.size() && scored[last].total == scored[first].total; ++last) {
            if (scored[last].score > highest) {
                best = &scored[last];
                highest = best->score;
            }
        }
        stratum = {&scored[last - 1], best, stratum.count + last - first};
    }
    std::erase_if(strata, [](const MassStratum& stratum) { return stratum.count == 0; });
    return strata;
}

std::vector<MassStratum> strata_by_mass_slice(std::span<const ScoredCandidate> scored, const PeptideIndex& index,
                                              double width) {
    const auto mass = [&](const ScoredCandidate& one) { return index.neutral_mass(one.candidate); };
    std::vector<MassStratum> strata;
    while (!scored.empty()) {
        const auto slice =
            scored.first(std::ranges::upper_bound(scored, mass(scored[0]) + width, {}, mass) - scored.begin());
        strata.push_back({&slice[slice.size() / 2], &*std::ranges::max_element(slice, {}, &ScoredCandidate::score),
                          slice.size(), mass(slice.back()) - mass(slice.front())});
        scored = scored.subspan(slice.size());
    }
    if (const auto best = std::ranges::max_element(strata, {}, best_score); best != strata.end()) {
        best->example = best->best;
    }
    return strata;
}

// A site that a share q of the peptides has multiplies Z by about 1 + q (exp(θ f) − 1).
void measure_pairing(std::span<MassStratum> slices, const SiteEvidence& evidence, const RandomChains& chains) {
    std::vector<EvidenceWindow> prefixes;
    std::vector<EvidenceWindow> suffixes;
    float largest = 0;
    std::int32_t widest = 0;
    for (const auto& window : evidence.windows()) {
        (window.on_prefix ? prefixes : suffixes).push_back(window);
        largest = std::max(largest, window.value);
        widest = std::max(widest, window.last - window.first);
    }
    if (largest <= 0 || slices.empty()) {
        return;
    }
    std::ranges::sort(suffixes, {}, &EvidenceWindow::first);
    const auto gain = [&](const EvidenceWindow& window) { return std::expm1(usual_tilt * window.value / largest); };
    const auto total_of = [](const MassStratum& slice) { return slice.example->total; };
    const auto add_pair = [&](const EvidenceWindow& prefix, const EvidenceWindow& suffix, MassStratum& slice) {
        const std::int32_t total = total_of(slice);
        const std::int32_t first = std::max(prefix.first, total - suffix.last);
        const std::int32_t last = std::min(prefix.last, total - suffix.first);
        const auto& tables = chains.tables(slice.example->candidate);
        const double whole = tables.whole.between(total - widest / 2, total + widest / 2) / (widest + 1);
        if (first <= last && whole > 0) {
            const double share = tables.opening.between(first, last) *
                                 tables.closing.between(total - last, total - first) / (last - first + 1) / whole;
            slice.pairing += std::log1p(std::min(share, 1.0) * std::max(0.0, gain(prefix) * gain(suffix)));
        }
    };
    for (const auto& prefix : prefixes) {
        const std::int32_t lightest = total_of(slices.front()) - prefix.last - widest;
        for (auto suffix = std::ranges::lower_bound(suffixes, lightest, {}, &EvidenceWindow::first);
             suffix != suffixes.end() && prefix.first + suffix->first <= total_of(slices.back()); ++suffix) {
            for (auto slice = std::ranges::lower_bound(slices, prefix.first + suffix->first, {}, total_of);
                 slice != slices.end() && total_of(*slice) <= prefix.last + suffix->last; ++slice) {
                add_pair(prefix, *suffix, *slice);
            }
        }
    }
}

std::vector<MassStratum> join_strata(std::vector<MassStratum> strata, std::size_t most) {
    if (strata.size() <= std::max<std::size_t>(most, 2)) {
        return strata;
    }
    const auto best = std::ranges::max_element(strata, {}, best_score);
    std::vector<MassStratum> joined{*best};
    strata.erase(best);
    std::ranges::stable_sort(strata, std::greater(), &MassStratum::pairing);
    for (std::span<const MassStratum> rest = strata; !rest.empty();) {
        const std::size_t groups_left = std::max(most, joined.size() + 1) - joined.size();
        std::size_t size = groups_left == 1 ? rest.size() : 1;
        double room = total_weight(rest) / static_cast<double>(groups_left) - weight(rest[0]);
        for (; size < rest.size() && weight(rest[size]) / 2 < room; ++size) {
            room -= weight(rest[size]);
        }
        joined.push_back(join(rest.first(size)));
        rest = rest.subspan(size);
    }
    return joined;
}

} // namespace peptail
