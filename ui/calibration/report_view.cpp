#include "ui/calibration/report_view.h"

#include "core/support/errors.h"
#include "ui/calibration/report_figures.h"
#include "ui/plots/chart.h"
#include "ui/plots/figure_files.h"
#include "ui/support/file_dialogs.h"
#include "ui/support/language.h"
#include "ui/support/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTextEdit>

#include <algorithm>

namespace peptail::ui {
namespace {

/// `text` may hold the names of the user's files.
QString paragraph(const QString& lead, const QString& text) {
    return "<p style='white-space:pre-wrap; margin:3px'><b>" + lead.toHtmlEscaped() + "</b>" + text.toHtmlEscaped() +
           "</p>";
}

} // namespace

ReportView::ReportView(QString hint, QWidget* parent)
    : QWidget(parent), hint_(std::move(hint)), choice_(new QComboBox), status_(new QLabel), bar_(new QProgressBar),
      stop_(new QPushButton(tr("Stop"))), save_(new QPushButton(tr("Save the figure"))),
      chart_(new Chart(tr("Calibration figure"))), findings_(new QTextEdit) {
    choice_->setObjectName("figure");
    choice_->setAccessibleName(tr("Figure"));
    choice_->setPlaceholderText(tr("No figure yet"));
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bar_->setTextVisible(false);
    bar_->setFixedWidth(120);
    stop_->setObjectName("stop");
    findings_->setObjectName("findings");
    findings_->setAccessibleName(tr("Findings"));
    findings_->setReadOnly(true);
    findings_->setTabChangesFocus(true);
    findings_->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);

    auto* formats = new QMenu(this);
    for (const char* suffix : figure_suffixes) {
        const auto title = figure_format_title(suffix);
        const auto ask = [this, title, suffix] {
            choose_target(this, title, "calibration", suffix, [this](const auto& path) { save(path); });
        };
        formats->addAction(title + "…", this, ask)->setObjectName(QString("save-") + suffix);
    }
    save_->setMenu(formats);

    auto* row = new QHBoxLayout;
    row->addWidget(choice_);
    row->addWidget(status_, 1);
    row->addWidget(bar_);
    row->addWidget(stop_);
    row->addWidget(save_);
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(chart_);
    splitter->addWidget(findings_);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({750, 250});
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(row);
    layout->addWidget(splitter, 1);

    connect(choice_, &QComboBox::currentIndexChanged, this, &ReportView::show_figure);
    connect(stop_, &QPushButton::clicked, &runner_, &JobRunner::stop);
    connect(&runner_, &JobRunner::busy_changed, this, &ReportView::show_busy);
    connect(&runner_, &JobRunner::failed, this, &ReportView::show_problem);
    connect(&runner_, &JobRunner::stopped, this, [this] { show_status(tr("Stopped.")); });
    show_busy(false);
    show_report({});
}

std::function<void(const Progress&)> ReportView::reporter() {
    return [this](const Progress& progress) {
        QMetaObject::invokeMethod(this, [this, progress] {
            if (busy()) {
                show_status(to_qt(describe(progress)));
                bar_->setMaximum(progress.fraction > 0 ? 100 : 0);
                bar_->setValue(qRound(100 * progress.fraction));
            }
        });
    };
}

void ReportView::show_busy(bool busy) {
    bar_->setRange(0, 0);
    bar_->setVisible(busy);
    stop_->setVisible(busy);
    show_status(busy ? tr("Working…") : QString());
    Q_EMIT busy_changed();
}

void ReportView::show_status(const QString& text) {
    status_->setText(text);
    findings_->setHtml(findings_html_);
}

void ReportView::show_saved(const QString& path) {
    show_status(tr("Saved %1").arg(path));
}

void ReportView::show_problem(const QString& message) {
    findings_->setHtml(paragraph(tr("This could not be done:"), ' ' + message) + findings_html_);
}

void ReportView::show_report(const CalibrationReport& report) {
    report_ = report;
    findings_html_.clear();
    for (const auto& finding : report.findings) { // One with a second line is a verdict and its evidence
        const auto text = from_stored(finding);
        const auto verdict_length = std::max<qsizetype>(0, text.indexOf('\n'));
        findings_html_ += paragraph(text.left(verdict_length), text.mid(verdict_length));
    }
    for (const auto& warning : report.warnings) {
        findings_html_ += paragraph(tr("Warning:"), ' ' + to_qt(warning));
    }
    findings_->setHtml(findings_html_);

    choice_->clear();
    for (const auto& figure : report.figures) {
        choice_->addItem(to_figure(figure).title);
    }
    choice_->setCurrentIndex(report.figures.empty() ? -1 : 0);
    choice_->setEnabled(!report.figures.empty());
    save_->setEnabled(!report.figures.empty());
    show_figure(choice_->currentIndex());
}

void ReportView::clear() {
    runner_.abandon();
    show_report({});
}

void ReportView::show_figure(int place) {
    if (place < 0) {
        chart_->clear(hint_);
    } else {
        chart_->show_figure(to_figure(report_.figures[place]));
    }
}

void ReportView::save(const QString& path) {
    try {
        save_figure(chart_->figure(), path, chart_->size(), chart_->view());
        show_saved(path);
    } catch (const FileError& error) {
        show_problem(QString::fromUtf8(error.what()));
    }
}

} // namespace peptail::ui
