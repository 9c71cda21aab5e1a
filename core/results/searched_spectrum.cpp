#include "core/results/searched_spectrum.h"

#include <algorithm>

namespace peptail {

std::vector<Identification> SearchedSpectrum::identifications() const {
    std::vector<Identification> found;
    for (const Hit& hit : matches.hits) {
        if (found.empty() || hit.coeluted) {
            auto own = precursor(hit);
            own.mz = own.source == PrecursorSource::window ? mz_of(neutral_mass(hit.peptide), hit.charge) : own.mz;
            found.push_back({own, {&hit}});
        } else {
            found.front().hits.push_back(&hit);
        }
    }
    return found;
}

std::span<const Hit> SearchedSpectrum::leading_hits() const {
    const auto& hits = matches.hits;
    if (hits.empty()) {
        return {};
    }
    return {hits.begin(), std::ranges::find(hits.begin() + 1, hits.end(), false, &Hit::coeluted)};
}

void SearchedSpectrum::add_coeluted(Hit hit) {
    auto& hits = matches.hits;
    const auto leading = std::ssize(leading_hits());
    const auto is_same = [&](const Hit& other) { return other.peptide == hit.peptide; };
    hits.erase(std::remove_if(hits.begin() + leading, hits.end(), is_same), hits.end());
    hit.coeluted = true;
    hits.insert(hits.begin() + leading, std::move(hit));
}

void SearchedSpectrum::remove_coeluted() {
    std::erase_if(matches.hits, [](const Hit& hit) { return hit.coeluted; });
}

void SearchedSpectrum::keep_ranks(std::size_t count) {
    matches.hits.resize(std::clamp(count, leading_hits().size(), matches.hits.size()));
}

} // namespace peptail
