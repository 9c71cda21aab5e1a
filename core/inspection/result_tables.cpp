#include "core/inspection/result_tables.h"

#include "core/io/results/tables.h"

#include <algorithm>
#include <future>
#include <optional>
#include <utility>

namespace peptail {

ResultTables::ResultTables(std::shared_ptr<const ResultsFile> opened)
    : file(std::move(opened)), spectrum_peptides_(result().spectra.size(), {-1, -1}) {
    auto rolled_up = std::async([this] { return peptide_rows(result()); });
    std::vector<std::pair<const Hit*, std::size_t>> spectra; // By the address of their hits
    spectra.reserve(result().spectra.size());
    for (const auto& spectrum : result().spectra) {
        spectra.emplace_back(&spectrum.best(), spectra.size());
    }
    std::ranges::sort(spectra, std::less(), &decltype(spectra)::value_type::first);
    peptides = rolled_up.get();
    links.reserve(peptides.size());
    for (const auto& row : peptides) {
        PeptideLinks link{to_proforma(row.best->peptide), result().accessions(*row.best)};
        for (const Hit* hit : row.hits) {
            const auto [best, place] =
                *--std::ranges::upper_bound(spectra, hit, std::less(), &decltype(spectra)::value_type::first);
            spectrum_peptides_[place][hit == best ? 0 : 1] = static_cast<std::int32_t>(links.size());
            link.best_spectrum = hit == row.best ? place : link.best_spectrum;
        }
        links.push_back(std::move(link));
    }
}

ResultTables ResultTables::with_groups() const {
    auto tables = *this;
    tables.grouped = true;
    tables.groups = protein_groups(result(), peptides, protein_table_fdr);
    for (const auto& group : tables.groups) {
        tables.group_accessions.push_back(result().accessions(group.proteins, group.decoy));
    }
    return tables;
}

std::optional<std::size_t> ResultTables::peptide_of(std::size_t spectrum, bool coeluted) const {
    const auto peptide = spectrum_peptides_[spectrum][coeluted ? 1 : 0];
    return peptide < 0 ? std::nullopt : std::optional<std::size_t>(peptide);
}

bool ResultTables::belongs(std::size_t peptide, std::size_t group) const {
    const Hit& hit = *peptides[peptide].best;
    return hit.decoy == groups[group].decoy && std::ranges::count(hit.proteins, groups[group].proteins.front()) > 0;
}

std::optional<std::size_t> ResultTables::group_of(std::size_t peptide) const {
    for (std::size_t group = 0; group < groups.size(); ++group) {
        if (belongs(peptide, group)) {
            return group;
        }
    }
    return std::nullopt;
}

std::vector<ResultTables::Placement> ResultTables::coverage(std::uint32_t protein, double fdr) const {
    const auto residues = result().database->sequence(result().database->proteins()[protein]);
    std::vector<Placement> placements;
    for (std::size_t peptide = 0; peptide < peptides.size(); ++peptide) {
        const Hit& hit = *peptides[peptide].best;
        if (peptides[peptide].q_value > fdr || hit.decoy || std::ranges::count(hit.proteins, protein) == 0) {
            continue;
        }
        for (std::size_t from = 0;;) {
            const auto found = std::ranges::search(residues.substr(from), hit.peptide.sequence, same_residue);
            if (found.empty()) {
                break;
            }
            const auto first = static_cast<std::size_t>(found.begin() - residues.begin());
            placements.push_back({peptide, first, first + found.size()});
            from = first + 1;
        }
    }
    std::ranges::stable_sort(placements, {}, &Placement::first);
    return placements;
}

} // namespace peptail
