#include "core/quantification/accepted_forms.h"

#include "core/proteins/acceptance.h"
#include "core/quantification/labels.h"

#include <unordered_map>

namespace peptail {

std::vector<AcceptedForm> accepted_forms(const SearchResult& result, std::span<const PeptideRow> peptides) {
    const Acceptance acceptance(result, peptides);
    const SilacLabels labels(result.settings);
    std::vector<AcceptedForm> forms;
    std::unordered_map<std::string, std::size_t> by_proforma;
    const auto form_of = [&](const Hit& hit) {
        auto peptide = labels.unlabelled(hit.peptide);
        const auto [entry, is_new] = by_proforma.try_emplace(to_proforma(peptide), forms.size());
        if (is_new) {
            forms.push_back({std::move(peptide), entry->first, &hit});
        }
        return entry->second;
    };
    for (const auto& row : peptides) {
        if (!acceptance.accepts(row, usual_fdr)) {
            continue;
        }
        const std::size_t of_best = form_of(*row.best);
        for (std::size_t i = 0; i < row.hits.size(); ++i) {
            if (const Hit& hit = *row.hits[i]; &hit == row.best || acceptance.accepts(hit, usual_fdr)) {
                // Each spectrum measures a shift a little differently.
                const std::size_t form = hit.shifted || hit.peptide == row.best->peptide ? of_best : form_of(hit);
                forms[form].hits.push_back(row.ids[i]);
            }
        }
    }
    return forms;
}

} // namespace peptail
