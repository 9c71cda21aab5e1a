#include "app/cli/commands.h"
#include "core/io/export/quantity_rows.h"
#include "core/io/export/site_rows.h"
#include "core/localisation/shift_peaks.h"
#include "core/proteins/protein_columns.h"
#include "core/results/psm_columns.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include <array>

namespace peptail::cli {
namespace {

void print_heading(std::string_view title, std::string_view text) {
    fmt::print("\n## {}\n\n{}\n\n| Column | Type | Meaning |\n|---|---|---|\n", title, text);
}

template <class Row>
void print_column(const TableColumn<Row>& column, std::string_view remark = {}) {
    constexpr std::array type_names = {"true or false", "whole number", "number", "text"};
    fmt::print("| `{}` | {} | {}{} |\n", column.name, type_names.at(static_cast<std::size_t>(column.type)), column.help,
               remark);
}

std::string remark_on(const PsmColumn& column) {
    if (column.listing == Listing::with_reviews) {
        return ". Only in the export `psms`";
    }
    if (column.spectrum_field && column.spectrum_field->name != column.name) {
        return fmt::format(". Stored as `{}`", column.spectrum_field->name);
    }
    return column.owner == ColumnOwner::rescoring ? ". Empty with `--no-rescore`" : "";
}

void print_quantity_columns() {
    SearchResult of_one_sample;
    of_one_sample.set_runs({{.path = "SAMPLE"}});
    const Quantities quantities(of_one_sample, {}, {});
    const auto print_table = [](std::string_view name, std::string_view text, const auto& columns) {
        print_heading(name, text);
        for (const auto& column : columns) {
            print_column(column);
        }
    };
    const auto* by_sample = "It has a column for each [sample](quantities.md#the-design).";
    print_table("peptide-quantities.tsv", by_sample, peptide_quantity_columns(quantities));
    print_table("protein-quantities.tsv", by_sample, protein_quantity_columns(quantities));
    print_table("spectral-counts.tsv", by_sample, spectral_count_columns(quantities));
    print_table("protein-changes.tsv", "The [tests](quantities.md#what-changed) between the conditions.",
                change_columns());
}

void print_columns() {
    fmt::print("# Columns\n\nLook up a column of a table here. This page is the output of `peptail-cli columns`.\n\n"
               "To take the identifications, keep the rows where `decoy` is `false` and `q_value` is 0.01 or less.\n"
               "If there are none, as in a [small sample](rescoring.md#small-samples), go by `soric_q_value`.\n");
    print_heading(
        "psms.tsv",
        "One row for each peptide-spectrum match (PSM), decoys included, up to `--top` for a spectrum. Rank 1 has a\n"
        "q-value, and so have co-eluted hits, among themselves. It is (decoys + 1) / targets or, without decoys, "
        "Sorić's estimate;\nor 1, if the E-values are [miscalibrated](methods.md#how-well-each-pair-does) too.");
    for (const auto& column : psm_columns()) {
        if (column.listing != Listing::never) {
            print_column(column, remark_on(column));
        }
    }
    const SearchResult with_reporters{.quantification = {.kind = QuantityKind::reporters, .channels = {"CHANNEL"}}};
    print_column(reporter_columns(with_reporters).front());
    print_heading("peptides.tsv", "Each modified peptide that is some spectrum's best or co-eluted hit, with its "
                                  "q-value among peptides.\nIsomers are one row, spelt as in its best hit.");
    for (const auto& column : peptide_columns()) {
        print_column(column);
    }
    print_heading("proteins.tsv", "Protein groups, from the peptides at 5% FDR. Without decoys they have no q-values.");
    for (const auto& column : protein_columns()) {
        print_column(column);
    }
    print_heading(
        "sites.tsv",
        "The [sites](modifications.md#site-probabilities) of the variable modifications of the hits at 1% FDR.");
    for (const auto& column : site_columns()) {
        print_column(column);
    }
    print_heading("mass-shifts.tsv",
                  "The peaks of an [open search's](modifications.md#an-open-search) shifts, among the hits at 1% FDR.");
    for (const auto& column : shift_peak_columns()) {
        print_column(column);
    }
    print_quantity_columns();
    print_heading(
        "Only in the results file",
        "Its tables `spectra` and `hits` have these beside those of `psms.tsv` that are not computed from others.");
    for (const auto& column : psm_columns()) {
        if (column.listing == Listing::never) {
            print_column(column);
        }
    }
}

void add_columns_command(CLI::App& app) {
    app.add_subcommand("columns", "Print the reference of the tables' columns")->callback(print_columns);
}

const Verb columns_verb(85, add_columns_command);

} // namespace
} // namespace peptail::cli
