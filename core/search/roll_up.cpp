#include "core/search/roll_up.h"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

namespace peptail {

std::vector<PeptideRow> peptide_rows(const SearchResult& result) {
    std::vector<PeptideRow> rows;
    std::unordered_map<std::string, std::size_t> places;
    for (const auto& spectrum : result.spectra) {
        const Hit& hit = spectrum.best();
        const auto [place, is_new] = places.try_emplace(to_proforma(hit.peptide), rows.size());
        auto& row = is_new ? rows.emplace_back(PeptideRow{&hit}) : rows[place->second];
        row.best = hit.e_value < row.best->e_value ? &hit : row.best;
        ++row.spectra;
    }
    std::ranges::stable_sort(rows, {}, [](const PeptideRow& row) { return row.best->e_value; });
    std::vector<const Hit*> best;
    std::ranges::transform(rows, std::back_inserter(best), &PeptideRow::best);
    const auto q_values = result.q_values(best);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        rows[i].q_value = q_values[i];
    }
    return rows;
}

std::vector<ProteinRow> protein_rows(std::span<const PeptideRow> peptides, double fdr) {
    std::vector<ProteinRow> rows;
    std::map<std::pair<std::uint32_t, bool>, std::size_t> places;
    for (const auto& peptide : peptides) {
        if (peptide.q_value > fdr) {
            break;
        }
        const Hit& hit = *peptide.best;
        for (const auto protein : hit.proteins) {
            const auto [place, is_new] = places.try_emplace({protein, hit.decoy}, rows.size());
            if (is_new) {
                rows.push_back({.protein = protein, .decoy = hit.decoy, .best_e_value = hit.e_value});
            }
            auto& row = rows[place->second];
            row.spectra += peptide.spectra;
            ++row.peptides;
            row.unique_peptides += hit.proteins.size() == 1 ? 1 : 0;
        }
    }
    return rows;
}

} // namespace peptail
