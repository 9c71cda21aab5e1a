#include "core/proteins/peptide_rows.h"

#include <algorithm>
#include <unordered_map>

namespace peptail {
namespace {

/// Each search can give a false hit: that of a spectrum, and that of the peaks which an accepted peptide leaves.
std::size_t searches_in(const SearchResult& result) {
    const bool has_coeluted = result.coeluted(coelution_fdr) > 0;
    return result.spectra.size() + (has_coeluted ? result.accepted(coelution_fdr) + result.coeluted(coelution_fdr) : 0);
}

/// The same for all isomers of a sequence. A measured shift counts to the nearest nominal mass.
std::string isomer_key(const Hit& hit) {
    double added = 0;
    for (const auto& modification : hit.peptide.modifications) {
        added += modification.mass;
    }
    const auto rounded = std::llround(hit.shifted ? added / nominal_spacing : added * 1000);
    return with_leucine(hit.peptide.sequence) + (hit.shifted ? '~' : ' ') + std::to_string(rounded);
}

} // namespace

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
    return peptide_rows(result, {});
}

std::vector<PeptideRow> peptide_rows(const SearchResult& result, const Reviews& reviews) {
    const Ranking ranking(leading_hits(result));
    std::vector<PeptideRow> rows;
    std::unordered_map<std::string, std::size_t> row_by_peptide;
    for (std::size_t spectrum = 0; spectrum < result.spectra.size(); ++spectrum) {
        for (int rank = 0; const Hit& hit : result.spectra[spectrum].leading_hits()) {
            const HitId id{spectrum, ++rank};
            if (!hit.q_value || (!hit.decoy && review_of(reviews, id).verdict == Verdict::rejected)) {
                continue;
            }
            const auto [entry, is_new] = row_by_peptide.try_emplace(isomer_key(hit), rows.size());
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
    std::vector<Competitor> by_lowest_e_value;
    for (const auto& row : rows) {
        best.push_back(row.best);
        by_lowest_e_value.push_back({row.best_e_value(), row.best->decoy});
    }
    const auto q_values = result.q_values(best, ranking);
    const auto soric = soric_q_values_by_class(best, by_lowest_e_value, searches_in(result), result.target_share());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        rows[i].q_value = q_values[i];
        rows[i].soric_q_value = result.trusts_e_values() ? std::optional(soric[i]) : std::nullopt;
    }
    return rows;
}

std::vector<std::optional<double>> soric_q_values_in(const SearchResult& result,
                                                     std::span<const Competitor> competitors) {
    if (!result.trusts_e_values()) {
        return std::vector<std::optional<double>>(competitors.size());
    }
    const auto q_values = soric_q_values(competitors, searches_in(result), result.target_share());
    return {q_values.begin(), q_values.end()};
}

} // namespace peptail
