#include "core/io/export/exports.h"

#include "core/io/files/encodings.h"
#include "core/io/export/writers.h"
#include "core/io/files/file_kind.h"
#include "core/io/results/tables.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>

namespace peptail {
namespace {

void write_psms(const ResultsFile& file, TextOutput& out) {
    constexpr std::size_t step = 1000;
    const auto& result = file.result();
    const auto reviews = file.reviews();
    out.write(psm_header(true));
    for (std::size_t first = 0; first < result.spectra.size(); first += step) {
        out.write(psm_rows(result, first, std::min(first + step, result.spectra.size()), &reviews));
    }
}

void write_peptides(const ResultsFile& file, TextOutput& out) {
    out.write(peptide_table(file.result(), peptide_rows(file.result())));
}

void write_proteins(const ResultsFile& file, TextOutput& out) {
    const auto& result = file.result();
    out.write(protein_table(result, protein_groups(result, peptide_rows(result), protein_table_fdr)));
}

} // namespace

std::span<const ExportFormat> export_formats() {
    static const std::vector<ExportFormat> formats = {
        {"psms", Stored::tr("PSMs, with verdicts"), "psms.tsv", ".tsv", write_psms},
        {"peptides", Stored::tr("Peptides"), "peptides.tsv", ".tsv", write_peptides},
        {"proteins", Stored::tr("Proteins"), "proteins.tsv", ".tsv", write_proteins},
        {"pepxml", "pepXML", "results.pep.xml", ".pep.xml", write_pepxml},
        {"mzid", "mzIdentML", "results.mzid", ".mzid", write_mzidentml, true},
        {"mztab", "mzTab", "results.mztab", ".mztab", write_mztab},
        {"pin", Stored::tr("Percolator input"), "results.pin", ".pin", write_pin},
        {"ions", Stored::tr("Matched ions"), "matched-ions.tsv", ".tsv", write_matched_ions},
        {"raid", Stored::tr("RAId_DbS report"), "raid-report.tsv", ".tsv", write_raid_report},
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
    if (kind_of_file(target) != FileKind::unknown) {
        throw FileError(target, Message::tr("it holds results, spectra or proteins, and would be overwritten"));
    }
    write_export(file, format, output, stop);
    output.commit();
}

} // namespace peptail
