#include "ui/results/overview_panel.h"

#include "core/io/inputs/settings_file.h"
#include "core/search/sample_detection.h"
#include "ui/figures/run_figures.h"
#include "ui/plots/chart.h"
#include "ui/results/null_check_panel.h"
#include "ui/results/runs_table.h"
#include "ui/results/shifts_panel.h"
#include "ui/results/verdict_panel.h"
#include "ui/state/document.h"
#include "ui/support/language.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QGridLayout>
#include <QTabWidget>
#include <QTextBrowser>

#include <tuple>
#include <utility>

namespace peptail::ui {
namespace {

using Counts = std::vector<std::pair<QString, std::size_t>>;

Counts counts_of(const Tally& tally) {
    Counts counts;
    for (const auto& [reason, count] : tally) {
        counts.emplace_back(from_stored(reason), count);
    }
    return counts;
}

QString report_html(const SearchResult& result) {
    QString html;
    const auto section = [&](const QString& title, const Counts& rows) {
        if (rows.empty()) {
            return;
        }
        html += "<h4 style='margin-bottom:2px'>" + title + "</h4><table cellspacing='0' cellpadding='1'>";
        for (const auto& [what, count] : rows) {
            html += QString("<tr><td align='right' width='70'><b>%1</b>&nbsp;&nbsp;</td><td>%2</td></tr>")
                        .arg(QString::number(count), what.toHtmlEscaped());
        }
        html += "</table>";
    };
    const auto paragraphs = [&](const QString& title, const std::vector<std::string>& texts,
                                QString (*shown)(std::string_view) = to_qt) {
        html += texts.empty() ? QString() : "<h4 style='margin-bottom:0'>" + title + "</h4>";
        for (const auto& text : texts) {
            html += "<p style='white-space:pre-wrap; margin:3px 0'>" + shown(text).toHtmlEscaped() + "</p>";
        }
    };
    const auto proteins = result.database->proteins().size();
    section(Text::tr("Warnings"), counts_of(result.warnings));
    section(Text::tr("Searched"),
            {{Text::tr("spectra read", nullptr, amount(result.spectra_read())), result.spectra_read()},
             {Text::tr("with a candidate"), result.spectra.size()},
             {Text::tr("proteins", nullptr, amount(proteins)), proteins}});
    section(Text::tr("Skipped spectra"), counts_of(result.skipped));
    paragraphs(Text::tr("Notes", "of the search"), result.notes, from_stored);
    paragraphs(Text::tr("Files"), result.runs);
    paragraphs(Text::tr("Databases"), result.databases);
    paragraphs(Text::tr("Settings"), {to_toml(to_values(result.settings))});
    return html;
}

std::vector<HitId> accepted_shifted_hits(const ResultTables& tables, double fdr) {
    std::vector<HitId> hits;
    for (std::size_t index = 0; index < tables.result().spectra.size(); ++index) {
        if (tables.result().spectra[index].best().shifted && tables.is_accepted(index, fdr)) {
            hits.push_back({index, 1});
        }
    }
    return hits;
}

/// Which lists go by Sorić's estimate, and why. Empty if none does.
QString estimate_remark(const ResultTables& tables, const RunOverview& overview) {
    const auto& acceptance = tables.acceptance;
    QStringList lists;
    for (const auto& [estimate, count, name] :
         {std::tuple(acceptance.of_spectra(), overview.accepted, Text::tr("Spectra")),
          std::tuple(acceptance.of_peptides(), overview.accepted_peptides, Text::tr("Peptides")),
          std::tuple(acceptance.of_groups(), overview.accepted_groups, Text::tr("Proteins"))}) {
        if (estimate == FdrEstimate::soric && count > 0) {
            lists << name;
        }
    }
    if (lists.isEmpty()) {
        return {};
    }
    return tables.result().has_decoys
               ? Text::tr("%1: too few for decoys to show 1% FDR, which takes at least 100. So their FDR is estimated "
                          "from the E-values, by Sorić's formula.")
                     .arg(lists.join(", "))
               : Text::tr("There are no decoys, so the FDR is estimated from the E-values, by Sorić's formula.");
}

} // namespace

OverviewPanel::OverviewPanel(const Document& document, const Inspection& inspection, QWidget* parent)
    : QWidget(parent), document_(document), verdict_(new VerdictPanel), counts_(named(plain_label(), "counts")),
      basis_(named(plain_label(), "counts-basis")), warnings_(named(plain_label({}, problem_role), "search-warnings")),
      runs_(named(new RunsTable, "runs-table", tr("Runs"))), chart_grid_(new QGridLayout(new QWidget)),
      null_check_(new NullCheckPanel(document, inspection)),
      report_(named(new QTextBrowser, "report", tr("Report of the search"))), shifts_(new ShiftsPanel),
      sections_(named(new QTabWidget, "overview-sections")), findings_(named(plain_label(), "findings")) {
    for (const auto& [name, spoken] :
         {std::pair("scores", tr("Targets and decoys")),
          std::pair("identifications", tr("Identifications against FDR")),
          std::pair("mass-errors", tr("Precursor mass errors")), std::pair("retention", tr("Retention time"))}) {
        charts_.push_back(named(new Chart(spoken), name));
        connect(charts_.back(), &Chart::picked, this, [this](Key spectrum) { Q_EMIT spectrum_picked(spectrum); });
    }
    chart_grid_->setContentsMargins(0, 4, 0, 0);
    place_charts();
    counts_->setTextFormat(Qt::RichText);
    sections_->setDocumentMode(true);
    sections_->addTab(chart_grid_->parentWidget(), tr("Plots"));
    sections_->addTab(null_check_, tr("Null models"));
    sections_->addTab(report_, tr("Notes and settings"));
    sections_->addTab(shifts_, tr("Mass shifts"));
    sections_->setTabVisible(sections_->indexOf(shifts_), false);
    arrange(this, QBoxLayout::TopToBottom,
            {verdict_, column({counts_, basis_, findings_, warnings_}), runs_, {sections_, 1}}, 10);

    for (const auto change : {&Document::fdr_changed, &Document::proteins_grouped}) {
        connect(&document, change, this, [this] {
            survey_is_stale_ = true;
            refresh();
        });
    }
    connect(null_check_, &NullCheckPanel::spectrum_picked, this, &OverviewPanel::spectrum_picked);
    connect(&surveyor_, &JobRunner::failed, report_, &QTextBrowser::setPlainText);
}

void OverviewPanel::start_over() {
    surveyor_.abandon();
    verdict_->clear();
    for (auto* label : {counts_, basis_, findings_, warnings_}) {
        label->clear();
        label->hide();
    }
    runs_->show_runs({}, {});
    for (auto* chart : charts_) {
        chart->clear({});
    }
    report_->clear();
    shifts_->show_peaks({});
    const bool is_open = document_.file()->outline().settings.mass_shifts.has_value();
    sections_->setTabVisible(sections_->indexOf(shifts_), is_open);
    if (is_open || sections_->currentWidget() == shifts_) {
        sections_->setCurrentIndex(is_open ? sections_->indexOf(shifts_) : 0);
    }
    null_check_->start_over();
    verdict_is_stale_ = survey_is_stale_ = true;
    refresh();
}

bool OverviewPanel::busy() const {
    return surveyor_.busy() || verdict_->busy() || null_check_->busy();
}

void OverviewPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void OverviewPanel::resizeEvent(QResizeEvent* /*event*/) {
    place_charts();
}

void OverviewPanel::place_charts() {
    constexpr int height_for_two_rows = 850;
    const int columns = height() >= height_for_two_rows ? 2 : 4;
    if (std::exchange(chart_columns_, columns) == columns) {
        return;
    }
    for (int i = 0; auto* chart : charts_) {
        chart_grid_->removeWidget(chart);
        chart_grid_->addWidget(chart, i / columns, i % columns);
        ++i;
    }
}

void OverviewPanel::refresh() {
    const auto tables = document_.tables();
    if (!isVisible() || !tables) {
        return;
    }
    if (std::exchange(verdict_is_stale_, false)) {
        verdict_->judge(tables->file, tables->outcome);
    }
    if (!tables->grouped || !std::exchange(survey_is_stale_, false)) {
        return;
    }
    const double fdr = document_.fdr();
    surveyor_.start(
        [tables, fdr](const std::stop_token&) {
            const auto overview = survey_run(*tables, fdr);
            return std::tuple(overview, summarise_runs(*tables, fdr), overview_figures(tables, overview, fdr),
                              report_html(tables->result()),
                              shift_peaks(tables->result(), accepted_shifted_hits(*tables, fdr)));
        },
        [this, tables, fdr](const auto& made) {
            const auto& [overview, runs, figures, report, peaks] = made;
            show_counts(*tables, overview, fdr);
            runs_->show_runs(tables->result().runs, runs);
            for (std::size_t i = 0; const auto& figure : figures) {
                auto* chart = charts_.at(i++);
                figure.series.empty() ? chart->clear(figure.caption) : chart->show_figure(figure);
            }
            report_->setHtml(report);
            shifts_->show_peaks(peaks);
        });
}

void OverviewPanel::show_counts(const ResultTables& tables, const RunOverview& overview, double fdr) {
    auto html = fdr < 1 ? tr("Accepted at %1 FDR").arg(percent(fdr)) : tr("Targets at any FDR, right or wrong");
    for (const auto& [what, count] :
         Counts{{Text::tr("spectra", nullptr, amount(overview.accepted)), overview.accepted},
                {Text::tr("peptides", nullptr, amount(overview.accepted_peptides)), overview.accepted_peptides},
                {Text::tr("protein groups", nullptr, amount(overview.accepted_groups)), overview.accepted_groups},
                {Text::tr("co-eluted peptides", nullptr, amount(overview.coeluted)), overview.coeluted}}) {
        html += QString("&emsp;&emsp;<b style='font-size:x-large'>%1</b>&nbsp;%2").arg(count).arg(what);
    }
    counts_->setText(html);
    basis_->setText(sentences(
        {fdr < 1 ? estimate_remark(tables, overview) : QString(),
         tables.rejected > 0 ? tr("Hits that you rejected are left out: %1.").arg(tables.rejected) : QString()}));
    QStringList findings;
    for (const auto& note : tables.result().notes) {
        if (is_sample_finding(note)) {
            findings << from_stored(note);
        }
    }
    findings_->setText(sentences(findings));
    if (const auto warnings = counts_of(tables.result().warnings); !warnings.empty()) {
        warnings_->setText(
            sentences({tr("Warning: %1 (%2).").arg(warnings[0].first, QString::number(warnings[0].second)),
                       warnings.size() > 1 ? tr("“Notes and settings” has more.") : QString()}));
    }
    for (auto* label : {counts_, basis_, findings_, warnings_}) {
        label->setVisible(!label->text().isEmpty());
    }
}

NamedFigures OverviewPanel::figures() const {
    NamedFigures figures;
    for (const auto* chart : findChildren<Chart*>()) {
        if (chart->has_data()) {
            figures.emplace_back(chart->objectName(), chart->figure());
        }
    }
    return figures;
}

} // namespace peptail::ui
