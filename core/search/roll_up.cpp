#include "core/search/roll_up.h"

#include <algorithm>
#include <unordered_map>

namespace peptail {

std::vector<PeptideRow> peptide_rows(const SearchResult& result) {
    std::vector<PeptideRow> rows;
    std::unordered_map<std::string, std::size_t> places;
    for (const auto& spectrum : result.spectra) {
        for (const auto& hit : spectrum.matches.hits) {
            if (hit.q_value) {
                const auto [place, is_new] = places.try_emplace(to_proforma(hit.peptide), rows.size());
                auto& row = is_new ? rows.emplace_back(PeptideRow{&hit}) : rows[place->second];
                row.best = hit.badness() < row.best->badness() ? &hit : row.best;
                row.hits.push_back(&hit);
            }
        }
    }
    std::ranges::stable_sort(rows, {}, [](const PeptideRow& row) { return row.best->badness(); });
    std::vector<const Hit*> best;
    std::ranges::transform(rows, std::back_inserter(best), &PeptideRow::best);
    const auto q_values = result.q_values(best);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        rows[i].q_value = q_values[i];
    }
    return rows;
}

} // namespace peptail
