#include "core/search/rescorer.h"

#include "core/rescoring/log_odds.h"
#include "core/search/hit_features.h"
#include "core/statistics/fdr.h"
#include "core/support/random.h"

#include <algorithm>

namespace peptail {
namespace {

std::size_t accepted(std::span<const Competitor> best, double fdr) {
    const auto q_values = target_decoy_q_values(best);
    std::size_t count = 0;
    for (std::size_t i = 0; i < best.size(); ++i) {
        count += !best[i].decoy && q_values[i] <= fdr ? 1 : 0;
    }
    return count;
}

} // namespace

Rescoring rescore(std::span<SearchedSpectrum> spectra, std::span<const std::vector<MatchEvidence>> evidence,
                  const SearchSettings& settings, bool own_precursor, const std::stop_token& stop) {
    const auto is_confident = [](const SearchedSpectrum& one) { return one.best().e_value <= confident_e_value; };
    if (static_cast<std::size_t>(std::ranges::count_if(spectra, is_confident)) < fewest_confident_hits) {
        return Rescoring::too_few_confident_hits;
    }
    std::vector<HitGroup> groups;
    std::vector<bool> decoys;
    for (const auto& one : spectra) {
        // By the best hit's mass, so that the repeats of a peptide, and its decoy, fall into one fold.
        groups.push_back(
            {decoys.size(), one.matches.hits.size(), mix_bits(std::llround(100 * neutral_mass(one.best().peptide)))});
        std::ranges::transform(one.matches.hits, std::back_inserter(decoys), &Hit::decoy);
    }
    const auto log_odds =
        cross_validated_log_odds(hit_features(spectra, evidence, settings, own_precursor), groups, decoys, stop);

    std::vector<Competitor> before;
    std::vector<Competitor> after;
    for (std::size_t place = 0; place < spectra.size(); ++place) {
        const auto own = std::span(log_odds).subspan(groups[place].first, groups[place].count);
        const auto best = std::ranges::max_element(own);
        before.push_back({spectra[place].best().e_value, spectra[place].best().decoy});
        after.push_back({-*best, decoys[groups[place].first + (best - own.begin())]});
    }
    if (accepted(after, 0.01) < accepted(before, 0.01) || accepted(after, 0.05) < accepted(before, 0.05)) {
        return Rescoring::no_better;
    }
    for (std::size_t next = 0; auto& one : spectra) {
        for (auto& hit : one.matches.hits) {
            hit.discriminant = log_odds[next++];
        }
        std::ranges::stable_sort(one.matches.hits, {}, &Hit::badness);
    }
    return Rescoring::done;
}

} // namespace peptail
