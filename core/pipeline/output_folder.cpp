#include "core/pipeline/output_folder.h"

#include "core/io/export/quantity_rows.h"
#include "core/io/export/site_rows.h"
#include "core/io/files/text_output.h"
#include "core/io/inputs/settings_file.h"
#include "core/io/results/summary.h"
#include "core/io/results/table_text.h"
#include "core/io/results/tables.h"
#include "core/localisation/shift_peaks.h"
#include "core/pipeline/earlier_outputs.h"
#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/threads.h"

#include <tbb/parallel_pipeline.h>

#include <algorithm>
#include <utility>

namespace peptail {
namespace {

namespace fs = std::filesystem;

void write_psm_rows(const SearchResult& result, TextOutput& output) {
    constexpr std::size_t spectra_per_piece = 500;
    constexpr std::size_t most_pieces_held = 16;
    std::size_t next = 0;
    const auto take = [&](tbb::flow_control& flow) {
        if (next >= result.spectra.size()) {
            flow.stop();
        }
        return std::exchange(next, next + spectra_per_piece);
    };
    const auto format = [&](std::size_t first) {
        return psm_rows_with_reporters(result, first, std::min(first + spectra_per_piece, result.spectra.size()));
    };
    tbb::parallel_pipeline(
        most_pieces_held,
        tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, take) &
            tbb::make_filter<std::size_t, std::string>(tbb::filter_mode::parallel, format) &
            tbb::make_filter<std::string, void>(tbb::filter_mode::serial_in_order,
                                                [&](const std::string& rows) { output.write(rows); }));
}

void write_psms(ResultBuilder& builder, const PendingFile& file, const std::stop_token& stop) {
    TextOutput output(file, stop);
    output.write(psm_header_with_reporters(builder.result));
    builder.for_each_part([&](const SearchResult& part) { write_psm_rows(part, output); });
    output.close();
}

bool is_among(std::span<const fs::path> files, const fs::path& file) {
    return std::ranges::any_of(files, [&](const fs::path& other) {
        std::error_code error;
        return fs::equivalent(other, file, error);
    });
}

} // namespace

void refuse_to_overwrite(std::span<const fs::path> inputs, const fs::path& output) {
    if (is_among(inputs, output)) {
        throw FileError(output, Message::tr("it is an input of this search, and would be overwritten"));
    }
}

OutputFolder::OutputFolder(fs::path folder, std::vector<fs::path> inputs, std::span<const std::string> exports)
    : folder_(std::move(folder)), inputs_(std::move(inputs)) {
    for (const auto& name : exports) {
        formats_.insert(&find_export_format(name));
    }
    make_folder(folder_);
}

const PendingFile& OutputFolder::add(const std::string& name) {
    refuse_to_overwrite(inputs_, folder_ / name);
    return files_.emplace_back(folder_ / name);
}

void OutputFolder::write_tables(const SearchResult& result) {
    const auto peptides = peptide_rows(result);
    add("peptides.tsv").write(peptide_table(result, peptides));
    const auto groups = protein_groups(result, peptides, protein_table_fdr);
    add("proteins.tsv").write(protein_table(result, groups));
    const auto accepted = accepted_among(result, {}, peptides, groups, usual_fdr);
    add("sites.tsv").write(table_of(site_columns(), site_rows(result, accepted)));
    if (result.settings.mass_shifts) {
        add("mass-shifts.tsv").write(table_of(shift_peak_columns(), shift_peaks(result, accepted.hits)));
    }
    if (result.quantification.kind != QuantityKind::none) {
        write_quantities(ExportedQuantities(result, peptides, groups));
    }
    add("settings.toml").write(to_toml(to_values(result.settings)));
    if (result.settings.rescore && result.settings.model_file.empty()) {
        add("fragment-model.tsv").write(to_text(result.fragment_model));
    }
    add("summary.json").write(summary_json(result));
}

void OutputFolder::write_quantities(const ExportedQuantities& quantities) {
    const auto& all = quantities.all();
    add("spectral-counts.tsv").write(quantities.spectral_count_table());
    if (all.result.quantification.has_intensities()) {
        add("peptide-quantities.tsv").write(quantities.peptide_table());
        add("protein-quantities.tsv").write(quantities.protein_table());
    }
    if (!testable_pairs(all.result, all.layout).empty()) {
        add("protein-changes.tsv").write(table_of(change_columns(), quantities.changes()));
    }
}

void OutputFolder::write_all(ResultBuilder& builder, const PendingFile& results_file, const std::stop_token& stop) {
    for (const auto* format : formats_) {
        if (!format->caveat(builder.result).empty()) {
            ++builder.result.warnings[Stored::tr("exports to {} that are empty, since the search gave nothing for them",
                                                 format->file_name)];
        }
    }
    overlap([&] { builder.write(); },
            [&] {
                write_tables(builder.result);
                write_psms(builder, add("psms.tsv"), stop);
            });
    if (!formats_.empty()) {
        const ResultsFile written(results_file.path());
        for (const auto* format : formats_) {
            const bool is_written = std::ranges::count(files_, folder_ / format->file_name, &PendingFile::target) > 0;
            if (format->can_hold(written.result()) && !(is_written && format->needs_an_fdr)) {
                write_export(written, *format, add(format->file_name), stop);
            }
        }
    }
}

void OutputFolder::commit(const std::stop_token& stop) {
    throw_if_stopped(stop);
    for (const auto& file : files_) {
        file.commit();
    }
}

void OutputFolder::commit_search(const SearchSettings& settings, const fs::path& settings_file,
                                 const std::stop_token& stop) {
    throw_if_stopped(stop);
    auto spared = inputs_;
    spared.insert(spared.end(), {settings_file, settings.model_file, settings.library_file});
    for (const auto& earlier : earlier_outputs(folder_)) {
        const bool replaced = std::ranges::find(files_, earlier, &PendingFile::target) != files_.end();
        if (!replaced && !is_among(spared, earlier)) {
            remove_leftover(earlier);
        }
    }
    commit({});
}

} // namespace peptail
