#include "core/results/reviews.h"

#include <algorithm>

namespace peptail {

PsmKey key_of(const SearchedSpectrum& spectrum, const Hit& hit) {
    return {spectrum.run, spectrum.index, to_proforma(hit.peptide), hit.charge};
}

std::optional<int> rank_of(const PsmKey& key, std::span<const Hit> hits) {
    const auto found = std::ranges::find_if(
        hits, [&](const Hit& hit) { return hit.charge == key.charge && to_proforma(hit.peptide) == key.peptide; });
    return found == hits.end() ? std::nullopt : std::optional(static_cast<int>(found - hits.begin()) + 1);
}

std::optional<HitId> find_hit(const SearchResult& result, const PsmKey& key) {
    const auto position_of = [](const SearchedSpectrum& one) { return std::pair(one.run, one.index); };
    const std::pair wanted(key.run, key.spectrum_index);
    const auto spectrum = std::ranges::lower_bound(result.spectra, wanted, {}, position_of);
    if (spectrum == result.spectra.end() || position_of(*spectrum) != wanted) {
        return std::nullopt;
    }
    const auto rank = rank_of(key, spectrum->matches.hits);
    return rank ? std::optional(HitId{static_cast<std::size_t>(spectrum - result.spectra.begin()), *rank})
                : std::nullopt;
}

} // namespace peptail
