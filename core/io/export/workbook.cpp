#include "core/io/export/methods_paragraph.h"
#include "core/io/export/printers.h"
#include "core/io/export/quantity_rows.h"
#include "core/io/export/site_rows.h"
#include "core/io/export/xlsx_writer.h"
#include "core/localisation/shift_peaks.h"
#include "core/proteins/protein_columns.h"
#include "core/quantification/design.h"
#include "core/results/psm_columns.h"

#include <algorithm>
#include <fstream>

namespace peptail {
namespace {

class Workbook {
public:
    Workbook(const ExportSource& source, const PendingFile& file, const TextOutput& out)
        : source_(source), result_(source.result()), out_(out), xlsx_(file) {}

    void write() {
        const auto selection = source_.selected_or_accepted();
        write_summary(selection);
        write_table("Proteins", protein_columns(), source_.groups(),
                    [&](const ProteinGroup& group) { return ProteinTableRow{result_, group}; });
        write_table("Peptides", peptide_columns(), source_.peptides(),
                    [&](const PeptideRow& peptide) { return PeptideTableRow{result_, peptide}; });
        std::vector<TableColumn<PsmRow>> columns;
        std::ranges::copy_if(psm_columns(), std::back_inserter(columns),
                             [](const PsmColumn& column) { return column.listing != Listing::never; });
        std::ranges::copy(reporter_columns(result_), std::back_inserter(columns));
        const auto reviews = source_.file().reviews();
        write_table<PsmRow>("PSMs", columns, source_.hit_ids(), [&](HitId id) {
            return PsmRow{result_, result_.spectra[id.spectrum], source_.hit(id), id.rank, &review_of(reviews, id)};
        });
        if (const auto sites = site_rows(result_, selection); !sites.empty()) {
            write_table("Sites", site_columns(), sites, std::identity());
        }
        if (const auto peaks = shift_peaks(result_, selection.hits); !peaks.empty()) {
            write_table("Mass shifts", shift_peak_columns(), peaks, std::identity());
        }
        if (result_.quantification.has_intensities() || result_.runs.size() > 1) {
            write_quantities();
        }
        write_settings();
        write_legend();
        xlsx_.close();
    }

private:
    using Text = std::string_view;

    void write_summary(const ExportSelection& selection) {
        xlsx_.add_sheet("Summary", {{"Peptail results", 18}, {"", 120, {}, true}}, false);
        xlsx_.add_row({Text("Rows"), source_.selection() != nullptr
                                         ? describe_rows(selection)
                                         : "Every hit, with decoys and runners-up, and not cut at any FDR."});
        xlsx_.add_row({Text("Methods"), methods_paragraph(result_, selection)});
        for (const auto& remark : search_remarks(result_)) {
            xlsx_.add_row({Text("Remark"), remark});
        }
        for (const auto& run : result_.runs) {
            xlsx_.add_row({Text("Run"), run});
        }
        for (const auto& database : result_.databases) {
            xlsx_.add_row({Text("Database"), database});
        }
    }

    template <class Row>
    void write_table(const char* name, std::span<const TableColumn<Row>> columns, const auto& items,
                     const auto& row_of) {
        constexpr std::size_t rows_measured = 200;
        constexpr std::size_t widest = 50;
        std::vector<XlsxWriter::Column> heads;
        for (const auto& column : columns) {
            auto width = std::max<std::size_t>(column.name.size() + 2, column.type == CellType::number ? 11 : 6);
            for (const auto& item : std::span(items).first(std::min(items.size(), rows_measured))) {
                width = std::max(width, text_in(column.value(row_of(item))).size() * 5 / 4); // Capitals are wide.
            }
            heads.push_back({column.name, static_cast<double>(std::min(width, widest) + 2), column.decimals});
            legend_.push_back({Text(name), column.name, column.help});
        }
        xlsx_.add_sheet(name, heads);
        std::vector<Cell> cells(columns.size());
        for (const auto& item : items) {
            out_.check_stop();
            const Row& row = row_of(item);
            std::ranges::transform(columns, cells.begin(), [&](const auto& column) { return column.value(row); });
            xlsx_.add_row(cells);
        }
    }

    void write_quantities() {
        const ExportedQuantities quantities(source_);
        const auto& all = quantities.all();
        if (result_.quantification.has_intensities()) {
            write_table<ProteinQuantity>("Protein quantities", protein_quantity_columns(all), quantities.proteins,
                                         std::identity());
            write_table<PeptideQuantity>("Peptide quantities", peptide_quantity_columns(all), quantities.peptides,
                                         std::identity());
        }
        if (const auto changes = quantities.changes(); !changes.empty()) {
            write_table("Protein changes", change_columns(), changes, std::identity());
        }
        write_table<ProteinQuantity>("Spectral counts", spectral_count_columns(all), quantities.proteins,
                                     std::identity());
        if (const auto design = design_of(result_.run_details); !design.empty()) {
            xlsx_.add_sheet("Design", {{"file", 40}, {"sample", 24}, {"fraction"}, {"condition", 24}, {"channel"}});
            for (const auto& [file, fraction, holds] : design) {
                xlsx_.add_row({file, holds.sample, to_cell(fraction), holds.condition, holds.channel});
            }
        }
    }

    void write_settings() {
        xlsx_.add_sheet("Settings", {{"setting", 22}, {"value", 40, {}, true}, {"meaning", 100, {}, true}}, false);
        const auto values = without_resources(to_values(result_.settings));
        for (const auto& setting : setting_table()) {
            if (const auto value = values.find(setting.name); value != values.end()) {
                xlsx_.add_row({setting.name, fmt::to_string(fmt::join(value->second, ", ")), setting.help});
            }
        }
    }

    void write_legend() {
        xlsx_.add_sheet("Columns", {{"sheet", 12}, {"column", 22}, {"meaning", 120, {}, true}});
        for (const auto& row : legend_) {
            xlsx_.add_row(row);
        }
    }

    const ExportSource& source_;
    const SearchResult& result_;
    const TextOutput& out_;
    XlsxWriter xlsx_;
    std::vector<std::vector<Cell>> legend_;
};

} // namespace

// The library writes only to a file of its own.
void print_workbook(const ExportSource& source, TextOutput& out) {
    const PendingFile zipped(out.target());
    Workbook(source, zipped, out).write();
    std::ifstream bytes(zipped.path(), std::ios::binary);
    std::string piece(1 << 16, '\0');
    while (bytes.read(piece.data(), std::ssize(piece)) || bytes.gcount() > 0) {
        out.write({piece.data(), static_cast<std::size_t>(bytes.gcount())});
    }
    zipped.check(bytes.eof());
}

} // namespace peptail
