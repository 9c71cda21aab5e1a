#include "core/proteins/peptide_rows.h"

#include <algorithm>
#include <unordered_map>

namespace peptail {

double PeptideRow::best_e_value() const {
    return std::ranges::min(hits, {}, &Hit::e_value)->e_value;
}

std::vector<const Hit*> leading_hits(const SearchResult& result) {
    std::vector<const Hit*> hits;
    for (const auto& spectrum : result.spectra) {
        for (const auto& hit : spectrum.matches.hits) {
            if (hit.q_value) {
                hits.push_back(&hit);
            }
        }
    }
    return hits;
}

std::vector<PeptideRow> peptide_rows(const SearchResult& result) {
    const auto hits = leading_hits(result);
    const Ranking ranking(hits);
    std::vector<PeptideRow> rows;
    std::unordered_map<std::string, std::size_t> places;
    for (const Hit* hit : hits) {
        const auto [place, is_new] = places.try_emplace(to_proforma(hit->peptide), rows.size());
        auto& row = is_new ? rows.emplace_back(PeptideRow{hit}) : rows[place->second];
        row.best = ranking(*hit) < ranking(*row.best) ? hit : row.best;
        row.hits.push_back(hit);
    }
    std::ranges::stable_sort(rows, {}, [&](const PeptideRow& row) { return ranking(*row.best); });
    std::vector<const Hit*> best;
    std::ranges::transform(rows, std::back_inserter(best), &PeptideRow::best);
    const auto q_values = result.q_values(best, ranking);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        rows[i].q_value = q_values[i];
    }
    return rows;
}

} // namespace peptail
