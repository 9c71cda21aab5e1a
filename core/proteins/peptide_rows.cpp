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
        for (const auto& hit : spectrum.leading_hits()) {
            hits.push_back(&hit);
        }
    }
    return hits;
}

std::vector<PeptideRow> peptide_rows(const SearchResult& result) {
    const Ranking ranking(leading_hits(result));
    std::vector<PeptideRow> rows;
    std::unordered_map<std::string, std::size_t> row_by_peptide;
    for (std::size_t spectrum = 0; spectrum < result.spectra.size(); ++spectrum) {
        for (int rank = 0; const Hit& hit : result.spectra[spectrum].leading_hits()) {
            const HitId id{spectrum, ++rank};
            if (!hit.q_value) {
                continue;
            }
            const auto [entry, is_new] = row_by_peptide.try_emplace(to_proforma(hit.peptide), rows.size());
            auto& row = is_new ? rows.emplace_back() : rows[entry->second];
            if (is_new || ranking(hit) < ranking(*row.best)) {
                row.best = &hit;
                row.best_id = id;
            }
            row.hits.push_back(&hit);
            row.ids.push_back(id);
        }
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
