#include "ui/results/verdict_panel.h"

#include "core/proteins/search_outcome.h"
#include "ui/support/language.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

namespace peptail::ui {

VerdictPanel::VerdictPanel(QWidget* parent)
    : QWidget(parent), verdict_(named(heading({}, 1.3), "search-verdict")),
      cause_(named(plain_label(), "likely-cause")), trials_(named(plain_label({}, quiet_role), "trials")) {
    arrange(this, QBoxLayout::TopToBottom, {verdict_, cause_, trials_});
    connect(&diagnoser_, &JobRunner::failed, cause_, &QLabel::setText);
    clear();
}

void VerdictPanel::clear() {
    diagnoser_.abandon();
    for (auto* label : {verdict_, cause_, trials_}) {
        label->clear();
    }
    cause_->hide();
    trials_->hide();
}

void VerdictPanel::judge(const std::shared_ptr<const ResultsFile>& file, const SearchOutcome& outcome) {
    verdict_->setText(from_stored(outcome.verdict));
    verdict_->setForegroundRole(outcome.grade == SearchOutcome::Grade::failed ? problem_role : QPalette::WindowText);
    if (outcome.needs_explaining()) {
        cause_->setText(tr("Testing the likely causes: the tolerances, labels, the enzyme and the database…"));
        cause_->show();
        diagnoser_.start([file](const std::stop_token& stop) { return diagnose(*file, stop); },
                         [this](const Diagnosis& diagnosis) { show_diagnosis(diagnosis); });
    }
}

void VerdictPanel::show_diagnosis(const Diagnosis& diagnosis) {
    QStringList finding;
    for (const auto& sentence : diagnosis.finding) {
        finding << from_stored(sentence);
    }
    cause_->setText(sentences(finding));
    QStringList counts;
    for (const auto& [name, identified] : diagnosis.trials) {
        counts << tr("%1 with %2").arg(identified).arg(from_stored(name));
    }
    trials_->setText(sentences({from_stored(diagnosis.trials_heading()), counts.join(" · ")}));
    trials_->setVisible(!counts.isEmpty());
}

} // namespace peptail::ui
