#include "core/search/result.h"

#include "core/statistics/fdr.h"

#include <algorithm>

namespace peptail {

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

std::string SearchResult::accession(std::uint32_t protein, bool decoy) const {
    const Protein& entry = database->proteins()[protein];
    return decoy && !entry.decoy ? "DECOY_" + entry.accession : entry.accession;
}

std::string SearchResult::accessions(const Hit& hit) const {
    std::string joined;
    for (const auto protein : hit.proteins) {
        joined += (joined.empty() ? "" : ";") + accession(protein, hit.decoy);
    }
    return joined;
}

std::vector<double> SearchResult::q_values(std::span<const Hit* const> competitors) const {
    std::vector<Competitor> entries;
    entries.reserve(competitors.size());
    for (const Hit* hit : competitors) {
        entries.push_back({hit->e_value, hit->decoy});
    }
    return has_decoys ? target_decoy_q_values(entries) : soric_q_values(entries, spectra.size());
}

void assign_q_values(SearchResult& result) {
    std::vector<const Hit*> best;
    best.reserve(result.spectra.size());
    for (const auto& spectrum : result.spectra) {
        best.push_back(&spectrum.best());
    }
    const auto q_values = result.q_values(best);
    for (std::size_t i = 0; i < best.size(); ++i) {
        result.spectra[i].matches.hits.front().q_value = q_values[i];
    }
}

} // namespace peptail
