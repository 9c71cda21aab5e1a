#include "core/search/result.h"

#include "core/statistics/fdr.h"

#include <algorithm>

namespace peptail {

namespace {

std::vector<Competitor> as_competitors(std::span<const Hit* const> hits, bool by_e_value = true) {
    std::vector<Competitor> competitors;
    competitors.reserve(hits.size());
    for (const Hit* hit : hits) {
        competitors.push_back({by_e_value ? hit->e_value : hit->badness(), hit->decoy});
    }
    return competitors;
}

} // namespace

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

std::vector<double> SearchResult::q_values(std::span<const Hit* const> competitors) const {
    return has_decoys ? target_decoy_q_values(as_competitors(competitors, false))
                      : soric_q_values(as_competitors(competitors), spectra.size());
}

void assign_q_values(SearchResult& result) {
    std::vector<const Hit*> best;
    best.reserve(result.spectra.size());
    for (const auto& spectrum : result.spectra) {
        best.push_back(&spectrum.best());
    }
    const auto q_values = result.q_values(best);
    const auto soric = soric_q_values(as_competitors(best), best.size(), result.has_decoys ? 0.5 : 1);
    for (std::size_t i = 0; i < best.size(); ++i) {
        Hit& hit = result.spectra[i].matches.hits.front();
        hit.q_value = q_values[i];
        hit.soric_q_value = soric[i];
    }
}

} // namespace peptail
