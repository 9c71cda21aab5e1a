#include "core/search/roll_up.h"

#include "core/statistics/protein_scores.h"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

namespace peptail {

namespace {

void add_massmatrix_scores(const SearchResult& result, std::span<const Hit* const> hits, ProteinRow& row) {
    std::vector<double> descriptive;
    std::vector<double> pp;
    double mean_mass = 0;
    for (const Hit* hit : hits) {
        descriptive.push_back(hit->massmatrix.descriptive);
        pp.push_back(hit->massmatrix.pp);
        mean_mass += neutral_mass(hit->peptide) / static_cast<double>(hits.size());
    }
    const auto& settings = result.settings;
    const auto forms = count_forms(*result.database, result.database->proteins()[row.protein], settings.index);
    row.descriptive_score = descriptive_protein_score(descriptive);
    row.pp = protein_pp(pp, static_cast<double>(forms * result.spectra.size()),
                        precursor_match_chance(settings.precursor_reach(mean_mass), settings.mass_range()));
}

} // namespace

std::vector<PeptideRow> peptide_rows(const SearchResult& result) {
    std::vector<PeptideRow> rows;
    std::unordered_map<std::string, std::size_t> places;
    for (const auto& spectrum : result.spectra) {
        const Hit& hit = spectrum.best();
        const auto [place, is_new] = places.try_emplace(to_proforma(hit.peptide), rows.size());
        auto& row = is_new ? rows.emplace_back(PeptideRow{&hit}) : rows[place->second];
        row.best = hit.e_value < row.best->e_value ? &hit : row.best;
        row.hits.push_back(&hit);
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

std::vector<ProteinRow> protein_rows(const SearchResult& result, std::span<const PeptideRow> peptides, double fdr) {
    std::vector<ProteinRow> rows;
    std::vector<std::vector<const Hit*>> hits_of_row;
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
                hits_of_row.emplace_back();
            }
            auto& row = rows[place->second];
            std::ranges::copy(peptide.hits, std::back_inserter(hits_of_row[place->second]));
            row.spectra += peptide.hits.size();
            ++row.peptides;
            row.unique_peptides += hit.proteins.size() == 1 ? 1 : 0;
        }
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        add_massmatrix_scores(result, hits_of_row[i], rows[i]);
    }
    return rows;
}

} // namespace peptail
