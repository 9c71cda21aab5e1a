#include "core/rescoring/rescorer.h"

#include "core/rescoring/feature_odds.h"
#include "core/rescoring/hit_features.h"
#include "core/support/random.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <map>
#include <tuple>

namespace peptail {

namespace {

bool has_confident_hit(const SearchedSpectrum& spectrum) {
    return spectrum.best().e_value <= confident_e_value;
}

/// The indices of the spectra that are to share weights.
std::vector<std::vector<std::size_t>> alike_spectra(const SearchResult& result) {
    struct Kind {
        std::vector<std::size_t> indices;
        std::size_t confident = 0;
    };
    std::map<std::tuple<bool, bool, Activation>, Kind> kinds;
    for (std::size_t index = 0; const auto& one : result.spectra) {
        const auto instrument = result.instrument_of(one);
        auto& kind = kinds[{is_low_resolution(instrument.fragment_tolerance),
                            is_low_resolution(instrument.precursor_tolerance), one.spectrum.activation}];
        kind.indices.push_back(index++);
        kind.confident += has_confident_hit(one) ? 1 : 0;
    }
    std::vector<Kind> by_size;
    by_size.reserve(kinds.size());
    for (auto& entry : kinds) {
        by_size.push_back(std::move(entry.second));
    }
    std::ranges::stable_sort(by_size, std::greater(), &Kind::confident);
    std::vector<std::vector<std::size_t>> groups;
    for (auto& kind : by_size) {
        if (groups.empty() || kind.confident >= fewest_confident_hits) {
            groups.push_back(std::move(kind.indices));
        } else {
            std::ranges::copy(kind.indices, std::back_inserter(groups.front()));
        }
    }
    return groups;
}

void give_discriminants(std::span<SearchedSpectrum> spectra, std::span<const std::vector<MatchEvidence>> evidence,
                        const SearchSettings& settings, bool own_precursor, const std::stop_token& stop) {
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

    tbb::parallel_for(std::size_t{0}, spectra.size(), [&](std::size_t index) {
        auto& hits = spectra[index].matches.hits;
        for (std::size_t next = groups[index].first; auto& hit : hits) {
            hit.discriminant = log_odds[next++];
        }
        for (auto hit = hits.begin(); hit != hits.end(); ++hit) { // Stable, and with few moves of these large things
            const auto place = std::ranges::upper_bound(hits.begin(), hit, hit->sort_key(), {}, &Hit::sort_key);
            std::rotate(place, hit, hit + 1);
        }
    });
}

} // namespace

bool can_rescore(std::span<const SearchedSpectrum> spectra) {
    return static_cast<std::size_t>(std::ranges::count_if(spectra, has_confident_hit)) >= fewest_confident_hits;
}

bool rescore(std::span<SearchedSpectrum> spectra, std::span<const std::vector<MatchEvidence>> evidence,
             const SearchSettings& settings, bool own_precursor, const std::stop_token& stop) {
    if (!can_rescore(spectra)) {
        return false;
    }
    give_discriminants(spectra, evidence, settings, own_precursor, stop);
    return true;
}

void rescore_by_instrument(SearchResult& result, std::vector<std::vector<MatchEvidence>> evidence, bool own_precursor,
                           const std::stop_token& stop) {
    for (const auto& indices : alike_spectra(result)) {
        const auto settings = result.settings.with(result.instrument_of(result.spectra[indices.front()]));
        std::vector<SearchedSpectrum> spectra(indices.size());
        std::vector<std::vector<MatchEvidence>> own_evidence(indices.size());
        for (std::size_t i = 0; i < indices.size(); ++i) {
            std::swap(spectra[i], result.spectra[indices[i]]);
            std::swap(own_evidence[i], evidence[indices[i]]);
        }
        give_discriminants(spectra, own_evidence, settings, own_precursor, stop);
        for (std::size_t i = 0; i < indices.size(); ++i) {
            std::swap(spectra[i], result.spectra[indices[i]]);
        }
    }
}

} // namespace peptail
