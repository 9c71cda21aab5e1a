#include "core/io/export/site_rows.h"

#include "core/database/gene_names.h"
#include "core/io/export/placement.h"
#include "core/localisation/placements.h"

#include <algorithm>
#include <map>
#include <set>

namespace peptail {
namespace {

constexpr std::size_t flank_length = 7;

/// Padded with _ beyond the chain's ends.
std::string flanks_at(std::string_view sequence, std::size_t index, char letter) {
    std::string flanks(2 * flank_length + 1, '_');
    flanks[flank_length] = letter;
    for (const int direction : {-1, 1}) {
        for (std::size_t step = 1; step <= flank_length; ++step) {
            const std::size_t at = index + direction * step; // Before the start, it wraps round.
            if (at >= sequence.size() || sequence[at] == ProteinDatabase::chain_end) {
                break;
            }
            flanks[flank_length + direction * step] = sequence[at];
        }
    }
    return flanks;
}

class SiteCollector {
public:
    SiteCollector(const SearchResult& result, std::span<const ProteinGroup> groups) : result_(result) {
        for (const auto& group : groups) {
            leaders_.insert(group.proteins.front());
        }
    }

    void add(const Hit& hit) {
        std::vector<std::uint32_t> proteins;
        std::ranges::copy_if(hit.proteins, std::back_inserter(proteins),
                             [&](auto one) { return leaders_.contains(one); });
        for (const auto protein : proteins.empty() ? std::vector{hit.proteins.front()} : proteins) {
            const auto placement = place_in_protein(result_, hit, protein);
            for (const auto& modification : hit.peptide.modifications) {
                const bool is_shift = hit.shifted && modification.mass == hit.mass_shift;
                if (const auto* site = site_of(hit, modification); site != nullptr && !is_shift && placement.found()) {
                    add(hit, *site, protein, placement.start);
                }
            }
        }
    }

    std::vector<SiteRow> take() {
        std::vector<SiteRow> rows;
        rows.reserve(sites_.size());
        for (auto& entry : sites_) {
            rows.push_back(std::move(entry.second));
        }
        return rows;
    }

private:
    void add(const Hit& hit, const SiteProbability& site, std::uint32_t protein, std::size_t start) {
        const auto& sequence = hit.peptide.sequence;
        const auto residue = static_cast<std::size_t>(std::clamp<int>(site.position, 0, std::ssize(sequence) - 1));
        auto& row = sites_[{protein, start + residue, site.name}];
        if (row.best == nullptr) {
            const auto& entry = result_.database->proteins()[protein];
            row = {&entry, start + residue + 1, site.name, sequence[residue],
                   flanks_at(result_.database->sequence(entry), start + residue, sequence[residue])};
        }
        ++row.spectra;
        if (row.best == nullptr ||
            std::pair(site.probability, -hit.e_value) > std::pair(row.probability, -row.best->e_value)) {
            row.best = &hit;
            row.probability = site.probability;
        }
    }

    const SearchResult& result_;
    std::set<std::uint32_t> leaders_;
    std::map<std::tuple<std::uint32_t, std::size_t, std::string>, SiteRow> sites_;
};

/// Within each modification, so that the many sure oxidations cannot hide doubtful phosphates.
void estimate_rates(std::span<SiteRow> rows) {
    struct Sums {
        double wrong = 0;
        double sites = 0;
    };
    std::map<std::string_view, Sums> so_far;
    std::map<std::pair<std::string_view, double>, double> rates; // Ties share the last one's.
    for (const auto& row : rows) {
        auto& sums = so_far[row.modification];
        sums.wrong += 1 - row.probability;
        sums.sites += 1;
        rates[{row.modification, row.probability}] = sums.wrong / sums.sites;
    }
    for (auto& row : rows) {
        row.false_localisation_rate = rates.at({row.modification, row.probability});
    }
}

} // namespace

std::vector<SiteRow> site_rows(const SearchResult& result, const ExportSelection& selection) {
    SiteCollector collector(result, selection.groups);
    for (const auto [spectrum, rank] : selection.hits) {
        if (const Hit& hit = result.spectra[spectrum].matches.hits.at(rank - 1); !hit.decoy && !hit.sites.empty()) {
            collector.add(hit);
        }
    }
    auto rows = collector.take();
    std::ranges::stable_sort(rows, std::greater(), &SiteRow::probability);
    estimate_rates(rows);
    return rows;
}

std::span<const TableColumn<SiteRow>> site_columns() {
    using Column = TableColumn<SiteRow>;
    using Row = const SiteRow&;
    static const std::vector columns = {
        Column::of(
            "accession", [](Row r) -> auto& { return r.protein->accession; }, "Of the protein"),
        Column::of(
            "gene", [](Row r) { return gene_of(*r.protein); }, "If its FASTA header names one"),
        Column::of("position", &SiteRow::position,
                   "In the protein, from 1. A terminal modification has that of its residue"),
        Column::of(
            "residue", [](Row r) { return std::string(1, r.letter); }, "Its letter"),
        Column::of("modification", &SiteRow::modification, "Unimod's name, or the signed mass"),
        Column::of("flanking_sequence", &SiteRow::flanks,
                   "Seven residues to either side, with _ beyond the protein's ends"),
        Column::of("probability", &SiteRow::probability, "The highest among its hits"),
        Column::of("false_localisation_rate", &SiteRow::false_localisation_rate,
                   "The mean of 1 − probability over this modification's sites that are at least as sure. It takes the "
                   "peptides as right"),
        Column::of("spectra", &SiteRow::spectra, "The hits whose likeliest isomer has it"),
        Column::of(
            "peptide", [](Row r) -> auto& { return r.best->peptide; }, "Of the surest hit"),
        Column::of(
            "e_value", [](Row r) { return r.best->e_value; }, "Of that hit"),
    };
    return columns;
}

} // namespace peptail
