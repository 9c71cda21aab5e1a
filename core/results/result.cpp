#include "core/results/result.h"

#include "core/settings/methods.h"
#include "core/statistics/fdr.h"

#include <algorithm>
#include <functional>

namespace peptail {

namespace {

template <class Key>
std::vector<Competitor> as_competitors(std::span<const Hit* const> hits, const Key& key) {
    std::vector<Competitor> competitors;
    competitors.reserve(hits.size());
    for (const Hit* hit : hits) {
        competitors.push_back({std::invoke(key, *hit), hit->decoy});
    }
    return competitors;
}

} // namespace

Ranking::Ranking(std::span<const Hit* const> hits)
    : by_discriminant_(std::ranges::all_of(hits, [](const Hit* hit) { return hit->discriminant.has_value(); })) {}

Instrument SearchResult::instrument_of(const SearchedSpectrum& spectrum) const {
    return instruments.empty() ? settings.instrument() : instruments.at(spectrum.instrument);
}

std::uint32_t SearchResult::enter(const Instrument& instrument) {
    const auto place = static_cast<std::uint32_t>(std::ranges::find(instruments, instrument) - instruments.begin());
    if (place == instruments.size()) {
        instruments.push_back(instrument);
    }
    return place;
}

std::span<const Hit> SearchResult::listed_hits(const SearchedSpectrum& spectrum) const {
    const std::span hits = spectrum.matches.hits;
    return settings.top > 0 ? hits.first(std::min<std::size_t>(hits.size(), settings.top)) : hits;
}

bool SearchResult::trusts_e_values() const {
    return reliability_of(settings.score, settings.null_model) != Reliability::far_too_bold;
}

std::size_t SearchResult::spectra_read() const {
    std::size_t count = spectra.size();
    for (const auto& entry : skipped) {
        count += entry.second;
    }
    return count;
}

std::size_t SearchResult::accepted(double fdr) const {
    return std::ranges::count_if(spectra, [fdr](const SearchedSpectrum& one) { return one.best().accepted(fdr); });
}

std::size_t SearchResult::coeluted(double fdr) const {
    return std::ranges::count_if(spectra,
                                 [fdr](const auto& one) { return one.coeluted() && one.coeluted()->accepted(fdr); });
}

std::string SearchResult::accession(std::uint32_t protein, bool decoy) const {
    const Protein& entry = database->proteins()[protein];
    return decoy && !entry.decoy ? "DECOY_" + entry.accession : entry.accession;
}

std::string SearchResult::accessions(std::span<const std::uint32_t> proteins, bool decoy) const {
    std::string joined;
    for (const auto protein : proteins) {
        joined += (joined.empty() ? "" : ";") + accession(protein, decoy);
    }
    return joined;
}

std::vector<double> SearchResult::q_values(std::span<const Hit* const> competitors, const Ranking& ranking) const {
    if (has_decoys) {
        return target_decoy_q_values(as_competitors(competitors, ranking));
    }
    return trusts_e_values() ? soric_q_values(as_competitors(competitors, &Hit::e_value), spectra.size())
                             : std::vector<double>(competitors.size(), 1);
}

void assign_q_values(SearchResult& result) {
    std::vector<const Hit*> best;
    best.reserve(result.spectra.size());
    for (const auto& spectrum : result.spectra) {
        best.push_back(&spectrum.best());
    }
    const auto q_values = result.q_values(best);
    const bool has_soric = result.trusts_e_values();
    const auto soric = soric_q_values(as_competitors(best, &Hit::e_value), best.size(), result.has_decoys ? 0.5 : 1);
    for (std::size_t i = 0; i < best.size(); ++i) {
        Hit& hit = result.spectra[i].matches.hits.front();
        hit.q_value = q_values[i];
        hit.soric_q_value = has_soric ? std::optional(soric[i]) : std::nullopt;
    }
}

} // namespace peptail
