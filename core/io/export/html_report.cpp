#include "core/io/export/methods_paragraph.h"
#include "core/io/export/printers.h"
#include "core/io/export/quantity_rows.h"
#include "core/io/export/report_plots.h"
#include "core/io/export/safe_text.h"
#include "core/io/export/wording.h"
#include "core/proteins/protein_columns.h"
#include "core/support/glossary.h"

#include <algorithm>
#include <set>

namespace peptail {
namespace {

constexpr std::string_view report_style = R"(
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2229; background: #fff; max-width: 70em; margin: 2em auto;
  padding: 0 1.5em; }
h1 { font-size: 1.6em; overflow-wrap: anywhere; }
h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #d5dae0; }
.outcome { font-size: 1.15em; padding: .7em 1em; background: #edf4fa; border-left: 4px solid #0b6fb8; }
.outcome.doubtful { background: #fdf3e2; border-color: #e69500; }
.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(24em, 100%), 1fr)); gap: 1.5em 2em; }
figure { margin: 0; break-inside: avoid; }
figure.wide { grid-column: 1 / -1; }
figcaption { font-size: .9em; overflow-wrap: anywhere; }
.rows { overflow: auto; max-height: 34em; }
table { border-collapse: collapse; font-size: .88em; min-width: 60%; }
th, td { padding: .25em .7em; text-align: left; vertical-align: top; }
th { position: sticky; top: 0; background: #e8eef6; }
tbody tr:nth-child(even) { background: #f6f8fa; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number { white-space: nowrap; }
summary { cursor: pointer; }
dt { font-weight: bold; }
@media print { .rows { max-height: none; overflow: visible; } }
)";

class HtmlReport {
public:
    HtmlReport(const ExportSource& source, TextOutput& out)
        : source_(source), result_(source.result()), selection_(source.selected_or_accepted()), out_(out) {}

    void write() {
        write_head();
        write_outcome();
        write_runs();
        write_figures();
        out_.print("<h2>Methods</h2>\n<p>{}</p>\n", html_text(methods_paragraph(result_, selection_)));
        write_table("Protein groups", protein_columns(), selection_.groups);
        write_table("Peptides", peptide_columns(), selection_.peptides);
        if (result_.quantification.has_intensities()) {
            write_quantities();
        }
        write_settings();
        write_terms();
        out_.write("</body>\n</html>\n");
    }

private:
    /// A browser is slow to open many more.
    static constexpr std::size_t most_rows = 10'000;

    void write_head() {
        const auto subject = result_.runs.size() == 1 ? result_.runs.front() : counted(result_.runs.size(), "run");
        out_.print("<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'/>\n"
                   "<meta name='generator' content='Peptail {0}'/>\n"
                   "<meta name='viewport' content='width=device-width, initial-scale=1'/>\n"
                   "<title>Peptail report: {1}</title>\n<style>{2}</style>\n</head>\n<body>\n"
                   "<h1>Peptail report: {1}</h1>\n",
                   PEPTAIL_VERSION, html_text(subject), report_style);
    }

    void write_outcome() {
        const bool doubtful = selection_.accepted.spectra == 0 || selection_.fdr >= 1;
        out_.print("<p class='outcome{}'>{}</p>\n<ul>\n", doubtful ? " doubtful" : "",
                   html_text(describe_rows(selection_)));
        for (const auto& remark : search_remarks(result_)) {
            out_.print("<li>{}</li>\n", html_text(remark));
        }
        out_.write("</ul>\n");
    }

    void write_runs() {
        struct Counts {
            std::size_t searched = 0;
            std::set<std::size_t> spectra;
            std::size_t psms = 0;
            std::set<std::string> peptides;
        };
        std::vector<Counts> runs(result_.runs.size());
        for (const auto& spectrum : result_.spectra) {
            ++runs[spectrum.run].searched;
        }
        for (const HitId id : selection_.hits) {
            auto& run = runs[result_.spectra[id.spectrum].run];
            run.spectra.insert(id.spectrum);
            ++run.psms;
            run.peptides.insert(to_proforma(source_.hit(id).peptide));
        }
        out_.write("<h2>Runs</h2>\n<div class='rows'><table>\n<thead><tr><th>File</th>");
        for (const char* name : {"Spectra searched", "With a PSM", "Share", "PSMs", "Peptides in those PSMs"}) {
            out_.print("<th class='number'>{}</th>", name);
        }
        out_.write("</tr></thead>\n<tbody>\n");
        for (std::size_t i = 0; const auto& run : runs) {
            const double share = static_cast<double>(run.spectra.size()) / static_cast<double>(run.searched);
            out_.print("<tr><td>{}</td>", html_text(result_.runs[i++]));
            for (const auto& number :
                 {with_commas(run.searched), with_commas(run.spectra.size()), run.searched > 0 ? as_percent(share) : "",
                  with_commas(run.psms), with_commas(run.peptides.size())}) {
                out_.print("<td class='number'>{}</td>", number);
            }
            out_.write("</tr>\n");
        }
        out_.write("</tbody></table></div>\n");
    }

    void write_figures() {
        out_.write("<h2>Figures</h2>\n");
        write_plots(report_plots(source_, selection_));
    }

    void write_quantities() {
        const ExportedQuantities quantities(source_);
        const auto& all = quantities.all();
        const auto changes = quantities.changes();
        out_.write("<h2>Quantities</h2>\n");
        write_plots(quantity_plots(all));
        if (testable_pairs(result_, all.layout).empty()) {
            out_.print("<p>{}</p>\n", why_untested(result_, all.layout));
        } else {
            write_table("Protein changes", change_columns(), changes);
        }
        write_table<ProteinQuantity>("Protein quantities", protein_quantity_columns(all), quantities.proteins);
    }

    void write_plots(std::span<const SvgPlot> plots) {
        out_.write("<div class='figures'>\n");
        for (const auto& plot : plots) {
            out_.print("<figure{}>{}<figcaption><b>{}.</b> {}</figcaption></figure>\n",
                       plot.wide ? " class='wide'" : "", to_svg(plot), html_text(plot.title), html_text(plot.caption));
        }
        out_.write("</div>\n");
    }

    static std::string shown(const Cell& cell) {
        if (const auto* number = std::get_if<double>(&cell)) {
            return fmt::format("{:.3g}", *number);
        }
        if (const auto* whole = std::get_if<std::int64_t>(&cell)) {
            return std::to_string(*whole);
        }
        if (const auto* truth = std::get_if<bool>(&cell)) {
            return *truth ? "yes" : "";
        }
        std::string html; // A list of accessions may break after each.
        for (const char c : text_in(cell)) {
            html += c;
            html += c == ';' ? " " : "";
        }
        return html_text(html);
    }

    template <class Row, class Item>
    void write_table(std::string_view title, std::span<const TableColumn<Row>> all, const std::vector<Item>& items) {
        out_.print("<h2>{} ({})</h2>\n", title, with_commas(items.size()));
        if (items.size() > most_rows) {
            out_.print("<p>These are the first {}. The workbook has them all.</p>\n", with_commas(most_rows));
        }
        const auto rows = std::span(items).first(std::min(items.size(), most_rows));
        const auto text_of = [&](const auto& column, const Item& item) {
            if constexpr (std::is_convertible_v<const Item&, const Row&>) {
                return shown(column.value(item));
            } else {
                return shown(column.value({result_, item}));
            }
        };
        std::vector<TableColumn<Row>> columns;
        std::ranges::copy_if(all, std::back_inserter(columns), [&](const auto& column) {
            static const std::set<std::string> for_specialists = {"sequence", "descriptive_score", "pp"};
            const auto tells_more = [&](const Item& item) {
                const auto text = text_of(column, item);
                return !text.empty() && (&column == all.data() || text != text_of(all.front(), item));
            };
            return !for_specialists.contains(column.name) && std::ranges::any_of(rows, tells_more);
        });
        const auto style = [](const auto& column) { return column.type == CellType::text ? "" : " class='number'"; };
        out_.write("<div class='rows'><table>\n<thead><tr>");
        for (const auto& column : columns) {
            out_.print("<th{} title='{}'>{}</th>", style(column), html_text(column.help), html_text(column.name));
        }
        out_.write("</tr></thead>\n<tbody>\n");
        for (const auto& item : rows) {
            out_.write("<tr>");
            for (const auto& column : columns) {
                out_.print("<td{}>{}</td>", style(column), text_of(column, item));
            }
            out_.write("</tr>\n");
        }
        out_.write("</tbody></table></div>\n");
    }

    void write_settings() {
        out_.write("<h2>Reference</h2>\n<details><summary>Every setting</summary>\n<table><tbody>\n");
        for (const auto& [name, values] : without_resources(to_values(result_.settings))) {
            out_.print("<tr><td>{}</td><td>{}</td></tr>\n", name, html_text(fmt::to_string(fmt::join(values, ", "))));
        }
        out_.write("</tbody></table></details>\n");
    }

    void write_terms() {
        out_.write("<details><summary>Glossary</summary>\n<dl>\n");
        for (const auto& entry : glossary()) {
            out_.print("<dt>{}</dt><dd>{}</dd>\n", html_text(entry.heading(entry.term)), html_text(entry.meaning));
        }
        out_.write("</dl></details>\n");
    }

    const ExportSource& source_;
    const SearchResult& result_;
    ExportSelection selection_;
    TextOutput& out_;
};

} // namespace

void print_html_report(const ExportSource& source, TextOutput& out) {
    HtmlReport(source, out).write();
}

} // namespace peptail
