#include "ui/results/overview_panel.h"

#include "core/io/inputs/settings_file.h"
#include "ui/figures/run_figures.h"
#include "ui/plots/chart.h"
#include "ui/results/hits_panel.h"
#include "ui/state/document.h"
#include "ui/state/inspection.h"
#include "ui/support/language.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QComboBox>
#include <QSplitter>
#include <QTextBrowser>

#include <utility>

namespace peptail::ui {
namespace {

constexpr std::size_t first_check = 4; // Of the charts
constexpr std::size_t gumbel_check = 7;

QString report_html(const SearchResult& result, const RunOverview& overview, double fdr) {
    QString html;
    const auto section = [&](const QString& title, const std::vector<std::pair<QString, std::size_t>>& rows) {
        if (rows.empty()) {
            return;
        }
        html += "<h4 style='margin-bottom:2px'>" + title + "</h4><table cellspacing='0' cellpadding='1'>";
        for (const auto& [what, count] : rows) {
            html += QString("<tr><td align='right' width='52'><b>%1</b>&nbsp;&nbsp;</td><td>%2</td></tr>")
                        .arg(QString::number(count), what.toHtmlEscaped());
        }
        html += "</table>";
    };
    const auto rows_of = [](const Tally& tally) {
        std::vector<std::pair<QString, std::size_t>> rows;
        for (const auto& [reason, count] : tally) {
            rows.emplace_back(from_stored(reason), count);
        }
        return rows;
    };
    section(fdr < 1 ? Text::tr("Accepted at %1 FDR").arg(percent(fdr)) : Text::tr("Targets at any FDR"),
            {{Text::tr("spectra", nullptr, amount(overview.accepted)), overview.accepted},
             {Text::tr("co-eluted peptides", nullptr, amount(overview.coeluted)), overview.coeluted},
             {Text::tr("peptides", nullptr, amount(overview.accepted_peptides)), overview.accepted_peptides},
             {Text::tr("protein groups", nullptr, amount(overview.accepted_groups)), overview.accepted_groups}});
    const auto proteins = result.database->proteins().size();
    section(Text::tr("Searched"),
            {{Text::tr("spectra read", nullptr, amount(result.spectra_read())), result.spectra_read()},
             {Text::tr("with a candidate"), result.spectra.size()},
             {Text::tr("proteins", nullptr, amount(proteins)), proteins}});
    section(Text::tr("Skipped spectra"), rows_of(result.skipped));
    section(Text::tr("Warnings"), rows_of(result.warnings));
    const auto paragraphs = [&](const QString& title, const std::vector<std::string>& texts,
                                QString (*shown)(std::string_view) = to_qt) {
        html += texts.empty() ? QString() : "<h4 style='margin-bottom:0'>" + title + "</h4>";
        for (const auto& text : texts) {
            html += "<p style='white-space:pre-wrap; margin:3px 0'>" + shown(text).toHtmlEscaped() + "</p>";
        }
    };
    paragraphs(Text::tr("Notes", "of the search"), result.notes, from_stored);
    paragraphs(Text::tr("Files"), result.runs);
    paragraphs(Text::tr("Databases"), result.databases);
    paragraphs(Text::tr("Settings"), {to_toml(to_values(result.settings))});
    return html;
}

} // namespace

OverviewPanel::OverviewPanel(const Document& document, const Inspection& inspection, QWidget* parent)
    : QWidget(parent), document_(document), inspection_(inspection),
      report_(named(new QTextBrowser, "report", tr("Report of the search"))), method_(make_method_box("survey-method")),
      sample_(named(new QComboBox, "survey-size", tr("How many spectra to check"))) {
    for (const auto& [name, spoken] :
         {std::pair("scores", tr("Targets and decoys")),
          std::pair("identifications", tr("Identifications against FDR")),
          std::pair("mass-errors", tr("Precursor mass errors")), std::pair("retention", tr("Retention time")),
          std::pair("goodness-numbers", tr("Goodness numbers")),
          std::pair("correlations", tr("Degrees of freedom against correlation")),
          std::pair("model-p-values", tr("P-values of the models")),
          std::pair("gumbel-fits", tr("Goodness of the Gumbel fits"))}) {
        charts_.push_back(named(new Chart(spoken), name));
        connect(charts_.back(), &Chart::picked, this, [this](Key spectrum) { Q_EMIT spectrum_picked(spectrum); });
    }
    for (const int spectra : {200, 1000, 10'000}) {
        sample_->addItem(tr("on up to %n spectra", nullptr, spectra), spectra);
    }
    auto* plots = column({{row({{charts_[0], 1}, {charts_[1], 1}, {charts_[2], 1}, {charts_[3], 1}}), 1},
                          row({new QLabel(tr("Does the null model fit? Check")), method_, sample_, {nullptr, 1}}),
                          {row({{charts_[4], 1}, {charts_[5], 1}, {charts_[6], 1}, {charts_[gumbel_check], 1}}), 1}});
    arrange(this, QBoxLayout::TopToBottom, {splitter("overview-split", Qt::Horizontal, {{report_, 19}, {plots, 81}})},
            6);

    for (const auto change : {&Document::fdr_changed, &Document::proteins_grouped}) {
        connect(&document, change, this, [this] {
            survey_is_stale_ = true;
            refresh();
        });
    }
    for (auto* box : {method_, sample_}) {
        connect(box, &QComboBox::activated, this, [this] {
            checks_are_stale_ = true;
            refresh();
        });
    }
    connect(&checker_, &JobRunner::failed, this, &OverviewPanel::clear_checks);
    connect(&surveyor_, &JobRunner::failed, report_, &QTextBrowser::setPlainText);
}

void OverviewPanel::start_over() {
    surveyor_.abandon();
    checker_.abandon();
    for (auto* chart : charts_) {
        chart->clear({});
    }
    report_->clear();
    show_method(*method_, inspection_.method());
    survey_is_stale_ = checks_are_stale_ = true;
    refresh();
}

void OverviewPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void OverviewPanel::refresh() {
    if (!isVisible() || !inspection_.inspector()) {
        return;
    }
    const auto tables = document_.tables();
    if (tables->grouped && std::exchange(survey_is_stale_, false)) {
        surveyor_.start(
            [tables, fdr = document_.fdr()](const std::stop_token&) {
                const auto overview = survey_run(*tables, fdr);
                return std::pair(overview_figures(tables, overview, fdr), report_html(tables->result(), overview, fdr));
            },
            [this](const auto& made) {
                show_figures(0, made.first);
                report_->setHtml(made.second);
            });
    }
    if (std::exchange(checks_are_stale_, false)) {
        clear_checks(tr("Comparing each spectrum's chance scores with its model…"));
        charts_[gumbel_check]->setVisible(all_methods().at(method_->currentIndex()).null_model == "evd");
        checker_.start(
            [tables, inspector = inspection_.inspector()->sibling(), method = all_methods().at(method_->currentIndex()),
             most = sample_->currentData().toUInt()](const std::stop_token& stop) {
                const auto survey = survey_goodness(*inspector, method, most, stop);
                auto figures = goodness_survey_figures(tables, survey);
                if (survey.gumbel_goodness.total > 0) {
                    figures.push_back(gumbel_survey_figure(survey));
                }
                return figures;
            },
            [this](std::vector<Figure> figures) { show_figures(first_check, std::move(figures)); });
    }
}

void OverviewPanel::show_figures(std::size_t first, std::vector<Figure> figures) {
    for (auto& figure : figures) {
        auto* chart = charts_.at(first++);
        figure.series.empty() ? chart->clear(figure.caption) : chart->show_figure(std::move(figure));
    }
}

void OverviewPanel::clear_checks(const QString& message) {
    for (auto* chart : std::span(charts_).subspan(first_check)) {
        chart->clear(message);
    }
}

NamedFigures OverviewPanel::figures() const {
    NamedFigures figures;
    for (const auto* chart : charts_) {
        if (chart->has_data()) {
            figures.emplace_back(chart->objectName(), chart->figure());
        }
    }
    return figures;
}

} // namespace peptail::ui
