#include "core/io/export/exports.h"

#include "core/io/export/methods_paragraph.h"
#include "core/io/export/printers.h"
#include "core/io/export/quantity_rows.h"
#include "core/io/export/site_rows.h"
#include "core/io/export/writers.h"
#include "core/io/files/encodings.h"
#include "core/io/files/file_kind.h"
#include "core/io/results/table_text.h"
#include "core/io/results/tables.h"
#include "core/localisation/shift_peaks.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>

namespace peptail {
namespace {

void print_psms(const ExportSource& source, TextOutput& out) {
    constexpr std::size_t step = 5000;
    const auto reviews = source.file().reviews();
    const auto hits = source.hit_ids();
    out.write(psm_header_with_reporters(source.result(), true));
    for (std::size_t first = 0; first < hits.size(); first += step) {
        const auto some = std::span(hits).subspan(first, std::min(step, hits.size() - first));
        out.write(psm_rows_with_reporters(source.result(), some, reviews));
    }
}

void print_peptides(const ExportSource& source, TextOutput& out) {
    out.write(peptide_table(source.result(), source.peptides()));
}

void print_proteins(const ExportSource& source, TextOutput& out) {
    out.write(protein_table(source.result(), source.groups()));
}

void print_sites(const ExportSource& source, TextOutput& out) {
    out.write(table_of(site_columns(), site_rows(source.result(), source.selected_or_accepted())));
}

void print_shift_peaks(const ExportSource& source, TextOutput& out) {
    out.write(table_of(shift_peak_columns(), shift_peaks(source.result(), source.selected_or_accepted().hits)));
}

template <auto Table>
void print_quantities(const ExportSource& source, TextOutput& out) {
    out.write((ExportedQuantities(source).*Table)());
}

void print_changes(const ExportSource& source, TextOutput& out) {
    out.write(table_of(change_columns(), ExportedQuantities(source).changes()));
}

std::string without_intensities(const SearchResult& result) {
    return result.quantification.has_intensities()
               ? ""
               : Stored::tr("It has no values, since the search measured neither reporter ions nor areas.");
}

std::string without_replicates(const SearchResult& result) {
    const SampleLayout layout(result.quantification, result.run_details);
    return !testable_pairs(result, layout).empty() ? "" : why_untested(result, layout);
}

void print_methods(const ExportSource& source, TextOutput& out) {
    out.print("{}\n", methods_paragraph(source.result(), source.selected_or_accepted()));
}

template <auto Print>
void print_whole(const ResultsFile& file, TextOutput& out) {
    Print(ExportSource(file), out);
}

/// A format that takes a whole result or a selection.
template <auto Print>
ExportFormat printed(ExportFormat format) {
    format.write = print_whole<Print>;
    format.print = Print;
    return format;
}

void refuse_to_replace_data(const std::filesystem::path& target) {
    if (kind_of_file(target) != FileKind::unknown) {
        throw FileError(target, Message::tr("it holds results, spectra or proteins, and would be overwritten"));
    }
}

} // namespace

void write_pepxml(const ResultsFile& file, TextOutput& out) {
    print_whole<print_pepxml>(file, out);
}

void write_mzidentml(const ResultsFile& file, TextOutput& out) {
    print_whole<print_mzidentml>(file, out);
}

void write_mztab(const ResultsFile& file, TextOutput& out) {
    print_whole<print_mztab>(file, out);
}

void write_matched_ions(const ResultsFile& file, TextOutput& out) {
    print_whole<print_matched_ions>(file, out);
}

void write_raid_report(const ResultsFile& file, TextOutput& out) {
    print_whole<print_raid_report>(file, out);
}

std::span<const ExportFormat> export_formats() {
    static const std::vector<ExportFormat> formats = {
        printed<print_psms>({.name = "psms",
                             .title = Stored::tr("PSMs, with verdicts"),
                             .file_name = "psms.tsv",
                             .suffix = ".tsv",
                             .purpose = Stored::tr("A tab-separated table, for R or Python.")}),
        printed<print_peptides>({.name = "peptides",
                                 .title = Stored::tr("Peptides"),
                                 .file_name = "peptides.tsv",
                                 .suffix = ".tsv",
                                 .purpose = Stored::tr("A tab-separated table, for R or Python.")}),
        printed<print_proteins>({.name = "proteins",
                                 .title = Stored::tr("Proteins"),
                                 .file_name = "proteins.tsv",
                                 .suffix = ".tsv",
                                 .purpose = Stored::tr("A tab-separated table, for R or Python.")}),
        printed<print_pepxml>({.name = "pepxml",
                               .title = "pepXML",
                               .file_name = "results.pep.xml",
                               .suffix = ".pep.xml",
                               .purpose = Stored::tr("A standard format, for other programs and repositories.")}),
        printed<print_mzidentml>({.name = "mzid",
                                  .title = "mzIdentML",
                                  .file_name = "results.mzid",
                                  .suffix = ".mzid",
                                  .needs_a_hit = true,
                                  .purpose = Stored::tr("A standard format, for other programs and repositories.")}),
        printed<print_mztab>({.name = "mztab",
                              .title = "mzTab",
                              .file_name = "results.mztab",
                              .suffix = ".mztab",
                              .purpose = Stored::tr("A standard format, for other programs and repositories.")}),
        {.name = "pin",
         .title = Stored::tr("Percolator input"),
         .file_name = "results.pin",
         .suffix = ".pin",
         .write = write_pin,
         .purpose =
             Stored::tr("For a second opinion on the FDR. Percolator learns from the decoys, so it gets everything.")},
        printed<print_matched_ions>(
            {.name = "ions",
             .title = Stored::tr("Matched ions"),
             .file_name = "matched-ions.tsv",
             .suffix = ".tsv",
             .purpose = Stored::tr("A table with a row for each fragment ion that was matched to a peak.")}),
        printed<print_raid_report>({.name = "raid",
                                    .title = Stored::tr("RAId_DbS report"),
                                    .file_name = "raid-report.tsv",
                                    .suffix = ".tsv",
                                    .purpose = Stored::tr("The target hits, laid out as in the RAId_DbS paper.")}),
        printed<print_workbook>(
            {.name = "xlsx",
             .title = Stored::tr("Excel workbook"),
             .file_name = "results.xlsx",
             .suffix = ".xlsx",
             .purpose = Stored::tr("Proteins, peptides and PSMs on a sheet each, with the methods and the settings.")}),
        printed<print_html_report>(
            {.name = "html",
             .title = Stored::tr("HTML report"),
             .file_name = "report.html",
             .suffix = ".html",
             .purpose =
                 Stored::tr("One page for any browser, with figures, the methods, the proteins and the peptides."),
             .needs_an_fdr = true}),
        printed<print_methods>({.name = "methods",
                                .title = Stored::tr("Methods paragraph"),
                                .file_name = "methods.txt",
                                .suffix = ".txt",
                                .purpose = Stored::tr("For a paper: how the search was made, and what it accepted."),
                                .needs_an_fdr = true}),
        printed<print_sites>(
            {.name = "sites",
             .title = Stored::tr("Modified sites"),
             .file_name = "sites.tsv",
             .suffix = ".tsv",
             .purpose = Stored::tr("A table of the modified residues of the proteins, with their probabilities."),
             .needs_an_fdr = true}),
        printed<print_shift_peaks>(
            {.name = "shifts",
             .title = Stored::tr("Mass shifts"),
             .file_name = "mass-shifts.tsv",
             .suffix = ".tsv",
             .purpose = Stored::tr("A table of the shifts that an open search found, and what they may be."),
             .needs_an_fdr = true}),
        printed<print_quantities<&ExportedQuantities::protein_table>>(
            {.name = "protein-quantities",
             .title = Stored::tr("Protein quantities"),
             .file_name = "protein-quantities.tsv",
             .suffix = ".tsv",
             .purpose = Stored::tr("A table with a column for each sample, of what is accepted at 1% FDR."),
             .needs_an_fdr = true,
             .why_empty = without_intensities}),
        printed<print_quantities<&ExportedQuantities::peptide_table>>(
            {.name = "peptide-quantities",
             .title = Stored::tr("Peptide quantities"),
             .file_name = "peptide-quantities.tsv",
             .suffix = ".tsv",
             .purpose = Stored::tr("A table with a column for each sample, of what is accepted at 1% FDR."),
             .needs_an_fdr = true,
             .why_empty = without_intensities}),
        printed<print_quantities<&ExportedQuantities::spectral_count_table>>(
            {.name = "counts",
             .title = Stored::tr("Spectral counts"),
             .file_name = "spectral-counts.tsv",
             .suffix = ".tsv",
             .purpose = Stored::tr("A table with a column for each sample, of what is accepted at 1% FDR."),
             .needs_an_fdr = true}),
        printed<print_changes>({.name = "changes",
                                .title = Stored::tr("Protein changes"),
                                .file_name = "protein-changes.tsv",
                                .suffix = ".tsv",
                                .purpose = Stored::tr("A table of the moderated t-tests between the conditions."),
                                .needs_an_fdr = true,
                                .why_empty = without_replicates}),
        printed<print_msstats>(
            {.name = "msstats",
             .title = Stored::tr("MSstats input"),
             .file_name = "msstats.csv",
             .suffix = ".csv",
             .purpose = Stored::tr("The intensities as measured, for MSstats or, with reporter ions, MSstatsTMT."),
             .needs_an_fdr = true,
             .why_empty = without_intensities}),
        printed<print_skyline_list>(
            {.name = "ssl",
             .title = Stored::tr("Skyline list"),
             .file_name = "results.ssl",
             .suffix = ".ssl",
             .purpose =
                 Stored::tr("The accepted spectra, from which Skyline builds a library. Keep it beside the runs."),
             .needs_an_fdr = true}),
    };
    return formats;
}

std::string describe_export_formats() {
    std::vector<std::string> descriptions;
    for (const auto& format : export_formats()) {
        descriptions.push_back(fmt::format("{} ({})", format.name, format.title));
    }
    return fmt::to_string(fmt::join(descriptions, ", "));
}

const ExportFormat& find_export_format(std::string_view name) {
    for (const auto& format : export_formats()) {
        if (equal_ignoring_case(name, format.name) || equal_ignoring_case(name, format.title)) {
            return format;
        }
    }
    throw SettingError(
        Message::tr("Peptail cannot export {}; it can export {}", excerpt(name), describe_export_formats()));
}

const ExportFormat* export_format_of(const std::filesystem::path& file) {
    const auto name = to_lower(path_text(file.filename()));
    const auto formats = export_formats();
    const auto found = std::ranges::find_if(formats, [&](const ExportFormat& format) {
        return name.ends_with(format.suffix) || name.ends_with('.' + format.name);
    });
    return found == formats.end() ? nullptr : &*found;
}

void write_export(const ResultsFile& file, const ExportFormat& format, const PendingFile& output,
                  const std::stop_token& stop) {
    if (!format.can_hold(file.result())) {
        throw FileError(output.target(), Message::tr("no spectrum has a hit, and {} must have one", format.title));
    }
    TextOutput text(output, stop);
    format.write(file, text);
    text.close();
}

void export_result(const ResultsFile& file, const ExportFormat& format, const std::filesystem::path& target,
                   const std::stop_token& stop) {
    const PendingFile output(target);
    refuse_to_replace_data(target);
    write_export(file, format, output, stop);
    output.commit();
}

void check_can_be_cut(const ExportFormat& format) {
    if (format.print == nullptr) {
        throw SettingError(Message::tr("{} needs the decoys, so it cannot be cut at an FDR", format.title));
    }
}

void export_selection(const ResultsFile& file, const ExportSelection& selection, const ExportFormat& format,
                      const std::filesystem::path& target, const std::stop_token& stop) {
    check_can_be_cut(format);
    const PendingFile output(target);
    refuse_to_replace_data(target);
    if (format.needs_a_hit && selection.hits.empty()) {
        throw FileError(target, Message::tr("no hit is left to export, and {} must have one", format.title));
    }
    TextOutput text(output, stop);
    format.print(ExportSource(file, &selection), text);
    text.close();
    output.commit();
}

} // namespace peptail
