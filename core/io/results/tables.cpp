#include "core/io/results/tables.h"

#include "core/statistics/fdr.h"

#include <fmt/format.h>

#include <array>
#include <charconv>
#include <optional>

namespace peptail {
namespace {

/// A number with so many decimals.
struct Fixed {
    double value;
    int decimals;
};

/// Gathers rows of cells. It uses std::to_chars, which is several times as fast as fmt for numbers with a precision.
class Table {
public:
    explicit Table(std::string header = {}) : text_(std::move(header)) {}

    template <class... Cells>
    void add(const Cells&... cells) {
        ((append(cells), text_ += '\t'), ...);
    }
    void end_row() { text_.back() = '\n'; }
    std::string take() { return std::move(text_); }

private:
    void append(std::string_view text) { text_ += text; }
    void append(const std::string& text) { text_ += text; }
    void append(const char* text) { text_ += text; }
    void append(bool value) { text_ += value ? "true" : "false"; }
    void append(std::integral auto value) { append_number(value); }
    void append(double value) { append_number(value, std::chars_format::general, 6); }
    void append(Fixed number) { append_number(number.value, std::chars_format::fixed, number.decimals); }
    void append(const std::optional<double>& value) {
        if (value) {
            append(*value);
        }
    }

    template <class... Arguments>
    void append_number(Arguments... arguments) {
        std::array<char, 330> digits; // The largest double has 309.
        text_.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), arguments...).ptr);
    }

    std::string text_;
};

} // namespace

std::string text_cell(std::string_view text) {
    const auto start = text.find_first_not_of(" \t\r\n");
    std::string cell = start != std::string_view::npos && text.find_first_of("=+-@") == start ? "'" : "";
    // R's read.table takes an apostrophe for a quote, and # for a comment.
    if (cell.empty() && text.find_first_of("\t\r\n\"'#") == std::string_view::npos) {
        return cell += text;
    }
    for (const char c : text) {
        cell.append(c == '"' ? 2 : 1, c);
    }
    return '"' + cell + '"';
}

std::string psm_header(bool with_reviews) {
    const std::string header =
        "file\tspectrum_index\tspectrum_id\tcharge\trank\tpeptide\tsequence\tproteins\tdecoy\tscore\t"
        "e_value\tq_value\tcoeluted\tretention_seconds\tprecursor_mz\tpeptide_mass\tmass_error_ppm\t"
        "isotope_error\tmissed_cleavages\tcandidates\tnull_model\tgoodness\tcorrelation\tp_model\t"
        "poor_fit\tcanonical\tdpv\tsoric_q_value\tdescriptive_score\tpp\tpp2\tconfidence\tconfidence2\t"
        "likelihood\tposterior\tdiscriminant\terror_probability\tshared_peaks";
    return header + (with_reviews ? "\tverdict\tnote" : "") + "\tsimilarity_index\thit_mz\tion_mobility\n";
}

std::string psm_rows(const SearchResult& result, std::size_t first, std::size_t last, const Reviews* reviews) {
    Table table;
    for (auto place = first; place < last; ++place) {
        const auto& one = result.spectra[place];
        const auto run = text_cell(result.runs[one.run]);
        const auto id = text_cell(one.spectrum.id);
        for (int rank = 0; const auto& hit : result.listed_hits(one)) {
            table.add(run, one.index, id, hit.charge, ++rank, to_proforma(hit.peptide), hit.peptide.sequence,
                      text_cell(result.accessions(hit)), hit.decoy, hit.score, hit.e_value, hit.q_value, hit.coeluted,
                      one.spectrum.retention_seconds, Fixed{one.spectrum.precursor_mz, 6},
                      Fixed{neutral_mass(hit.peptide), 6});
            // The precursor that was measured is the first peptide's, so a co-eluted one has no errors.
            hit.coeluted ? table.add("", "") : table.add(Fixed{hit.mass_error_ppm, 3}, hit.isotope_error);
            const auto& null = hit.null_model;
            table.add(hit.missed_cleavages, one.matches.candidates, null.name, null.goodness, null.correlation,
                      null.p_model, null.poor_fit, hit.canonical, database_p_value(hit.e_value), hit.soric_q_value);
            const auto [descriptive, pp, pp2] = hit.massmatrix;
            table.add(Fixed{descriptive, 3}, Fixed{pp, 3}, Fixed{pp2, 3}, Fixed{pp - hit.log10_chance_matches, 3},
                      Fixed{pp2 - hit.log10_chance_matches, 3});
            table.add(hit.likelihood, hit.posterior, hit.discriminant, hit.error_probability(),
                      hit.shared_peaks.empty() ? "" : fmt::format("{:.4f}", fmt::join(hit.shared_peaks, ";")));
            if (reviews != nullptr) {
                constexpr std::array verdicts = {"", "accepted", "rejected"};
                const auto& [verdict, note] = review_of(*reviews, {place, rank});
                table.add(verdicts.at(static_cast<std::size_t>(verdict)), text_cell(note));
            }
            table.add(hit.similarity_index);
            hit.coeluted ? table.add("") : table.add(Fixed{one.precursor(hit).mz, 6});
            table.add(one.spectrum.ion_mobility);
            table.end_row();
        }
    }
    return table.take();
}

std::string peptide_table(const SearchResult& result, std::span<const PeptideRow> peptides) {
    Table table("peptide\tsequence\tproteins\tdecoy\tspectra\tbest_e_value\tq_value\n");
    for (const auto& row : peptides) {
        const Hit& hit = *row.best;
        table.add(to_proforma(hit.peptide), hit.peptide.sequence, text_cell(result.accessions(hit)), hit.decoy,
                  row.hits.size(), row.best_e_value(), row.q_value);
        table.end_row();
    }
    return table.take();
}

std::string protein_table(const SearchResult& result, std::span<const ProteinGroup> groups) {
    Table table("accession\tproteins\tdescription\tdecoy\tq_value\tspectra\tpeptides\tunique_peptides\tcoverage\t"
                "best_e_value\tdescriptive_score\tpp\n");
    for (const auto& group : groups) {
        const auto leader = group.proteins.front();
        table.add(text_cell(result.accession(leader, group.decoy)),
                  text_cell(result.accessions(group.proteins, group.decoy)),
                  text_cell(result.database->proteins()[leader].description), group.decoy, group.q_value, group.spectra,
                  group.peptides, group.unique_peptides, Fixed{group.coverage, 4}, group.best_e_value,
                  group.descriptive_score, group.pp);
        table.end_row();
    }
    return table.take();
}

} // namespace peptail
