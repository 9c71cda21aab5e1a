#include "core/inspection/result_tables.h"

#include "core/io/results/tables.h"
#include "core/support/threads.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace peptail {

ResultTables::ResultTables(std::shared_ptr<const ResultsFile> opened) : ResultTables(std::move(opened), {}) {}

ResultTables::ResultTables(std::shared_ptr<const ResultsFile> opened, const Reviews& reviews)
    : file(std::move(opened)), identified_before_{0} {
    const auto list_identifications = [this] {
        for (const auto& spectrum : result().spectra) {
            const auto index = static_cast<std::uint32_t>(identified_before_.size() - 1);
            spectrum_of_.insert(spectrum_of_.end(), spectrum.leading_hits().size(), index);
            identified_before_.push_back(spectrum_of_.size());
        }
        identified_.resize(identified_before_.back());
    };
    overlap([&] { peptides = peptide_rows(result(), reviews); },
            [&] {
                list_identifications();
                outcome = outcome_of(result());
            });
    links.resize(peptides.size());
    const auto link_peptides = [this](std::size_t first, std::size_t end) {
        for (auto peptide = first; peptide < end; ++peptide) {
            const auto& row = peptides[peptide];
            for (const auto [spectrum, rank] : row.ids) {
                identified_[identified_before_[spectrum] + rank - 1] = static_cast<std::uint32_t>(peptide);
            }
            links[peptide] = {to_proforma(row.best->peptide), result().accessions(*row.best), row.best_id.spectrum};
        }
    };
    constexpr std::size_t linked_together = 4096;
    overlap([&] { acceptance = Acceptance(result(), peptides); },
            [&] { in_parallel_parts(peptides.size(), linked_together, link_peptides); });
    rejected = std::ranges::count_if(reviews, [&](const auto& entry) {
        const auto [spectrum, rank] = entry.first;
        const auto leading = peptides_in(spectrum);
        return entry.second.verdict == Verdict::rejected && rank >= 1 && rank <= std::ssize(leading) &&
               !leading[rank - 1];
    });
}

ResultTables ResultTables::with_groups() const {
    auto tables = *this;
    tables.grouped = true;
    tables.groups = protein_groups(result(), peptides, protein_table_fdr);
    tables.acceptance = Acceptance(result(), peptides, tables.groups);
    for (const auto& group : tables.groups) {
        tables.group_accessions.push_back(result().accessions(group.proteins, group.decoy));
    }
    return tables;
}

HitId ResultTables::psm(std::size_t row) const {
    const std::size_t spectrum = spectrum_of_[row];
    return {spectrum, static_cast<int>(row - identified_before_[spectrum]) + 1};
}

const Hit& ResultTables::psm_hit(std::size_t row) const {
    const auto [spectrum, rank] = psm(row);
    return result().spectra[spectrum].leading_hits()[rank - 1];
}

std::size_t ResultTables::psm_row(HitId hit) const {
    const bool leads = hit.rank <= std::ssize(peptides_in(hit.spectrum));
    return identified_before_[hit.spectrum] + (leads ? hit.rank - 1 : 0);
}

std::span<const std::optional<std::uint32_t>> ResultTables::peptides_in(std::size_t spectrum) const {
    const auto first = identified_before_[spectrum];
    return std::span(identified_).subspan(first, identified_before_[spectrum + 1] - first);
}

std::optional<std::size_t> ResultTables::peptide_in(std::size_t spectrum, std::size_t identification) const {
    const auto found = peptides_in(spectrum);
    return identification < found.size() ? found[identification] : std::nullopt;
}

bool ResultTables::is_accepted(std::size_t spectrum, double fdr, std::size_t identification) const {
    return peptide_in(spectrum, identification) &&
           acceptance.accepts(result().spectra[spectrum].leading_hits()[identification], fdr);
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
        if (!acceptance.accepts(peptides[peptide], fdr) || std::ranges::count(hit.proteins, protein) == 0) {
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
