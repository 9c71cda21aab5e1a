#include "core/proteins/protein_columns.h"

#include "core/database/contaminants.h"
#include "core/database/gene_names.h"
#include "core/support/messages.h"

namespace peptail {
namespace {

constexpr auto soric_help =
    Stored::tr("The q-value from the E-values alone, without decoys. Empty if they are miscalibrated");

} // namespace

std::span<const TableColumn<PeptideTableRow>> peptide_columns() {
    using Column = TableColumn<PeptideTableRow>;
    using Row = const PeptideTableRow&;
    static const std::vector columns = {
        Column::of(
            "peptide", [](Row r) -> auto& { return r.peptide.best->peptide; }, "In ProForma"),
        Column::of(
            "sequence", [](Row r) -> auto& { return r.peptide.best->peptide.sequence; }, "The bare letters"),
        Column::of(
            "proteins", [](Row r) { return r.result.accessions(*r.peptide.best); }, "As in psms.tsv"),
        Column::of(
            "decoy", [](Row r) { return r.peptide.best->decoy; }, "Whether it is a decoy"),
        Column::of(
            "spectra", [](Row r) { return r.peptide.hits.size(); },
            Stored::tr("Those whose best or co-eluted hit it is"), WindowLook{Stored::tr("Spectra"), 9, 0}),
        Column::of(
            "best_e_value", [](Row r) { return r.peptide.best_e_value(); }, Stored::tr("The lowest among its spectra"),
            WindowLook{Stored::tr("E-value"), 10}),
        Column::of(
            "q_value", [](Row r) { return r.peptide.q_value; },
            Stored::tr("The lowest false discovery rate at which this is accepted"),
            WindowLook{Stored::tr("q-value"), 9}),
        Column::of(
            "soric_q_value", [](Row r) { return r.peptide.soric_q_value; }, soric_help,
            WindowLook{Stored::tr("Sorić q"), 9}),
    };
    return columns;
}

std::span<const TableColumn<ProteinTableRow>> protein_columns() {
    using Column = TableColumn<ProteinTableRow>;
    using Row = const ProteinTableRow&;
    static const std::vector columns = {
        Column::of(
            "accession", [](Row r) { return r.result.accession(r.group.proteins.front(), r.group.decoy); },
            "Of the leading protein"),
        Column::of(
            "proteins", [](Row r) { return r.result.accessions(r.group.proteins, r.group.decoy); },
            "All that the peptides cannot tell apart, joined by semicolons"),
        Column::of(
            "description",
            [](Row r) -> auto& { return r.result.database->proteins()[r.group.proteins.front()].description; },
            "Of the leading protein"),
        Column::of(
            "decoy", [](Row r) { return r.group.decoy; }, "Whether it is a decoy"),
        Column::of(
            "q_value", [](Row r) { return r.group.q_value; },
            Stored::tr("The lowest false discovery rate at which this is accepted"),
            WindowLook{Stored::tr("q-value"), 9}),
        Column::of(
            "spectra", [](Row r) { return r.group.spectra; }, Stored::tr("Of its peptides"),
            WindowLook{Stored::tr("Spectra"), 9, 0}),
        Column::of(
            "peptides", [](Row r) { return r.group.peptides; }, Stored::tr("Distinct sequences at 5% peptide FDR"),
            WindowLook{Stored::tr("Peptides"), 10, 0}),
        Column::of(
            "unique_peptides", [](Row r) { return r.group.unique_peptides; },
            Stored::tr("The peptides that no other group has"), WindowLook{Stored::tr("Unique"), 9, 0}),
        Column::of(
            "coverage", [](Row r) { return r.group.coverage; },
            "The share of the leading protein's residues in its peptides, from 0 to 1", {}, 4),
        Column::of(
            "best_e_value", [](Row r) { return r.group.best_e_value; }, Stored::tr("Of its best peptide"),
            WindowLook{Stored::tr("E-value"), 10}),
        Column::of(
            "descriptive_score", [](Row r) { return r.group.descriptive_score; },
            Stored::tr("MassMatrix's protein score"), WindowLook{Stored::tr("Descriptive"), 12, 1}),
        Column::of(
            "pp", [](Row r) { return r.group.pp; },
            Stored::tr("MassMatrix's protein pp. It is no significance: decoys reach over 100. Go by the q-value"),
            WindowLook{Stored::tr("pp"), 8, 1}),
        Column::of(
            "soric_q_value", [](Row r) { return r.group.soric_q_value; }, soric_help,
            WindowLook{Stored::tr("Sorić q"), 9}),
        Column::of(
            "contaminant", [](Row r) { return is_contaminant(*r.result.database, r.group.proteins); },
            "Whether any of its proteins is in the file of contaminants, or has a mark such as CON__ or contam_"),
        Column::of(
            "gene", [](Row r) { return gene_of(r.result.database->proteins()[r.group.proteins.front()]); },
            "Of the leading protein, if its FASTA header names one"),
    };
    return columns;
}

} // namespace peptail
