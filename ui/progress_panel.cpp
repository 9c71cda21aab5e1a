#include "ui/progress_panel.h"

#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QProgressBar>

#include <algorithm>

namespace peptail::ui {
namespace {

QString stage_title(Progress::Stage stage) {
    switch (stage) {
    case Progress::Stage::reading_proteins:
        return Text::tr("Read", "a step of a search");
    case Progress::Stage::digesting:
        return Text::tr("Digest", "a step of a search");
    case Progress::Stage::detecting_instrument:
        return Text::tr("Measure", "a step of a search");
    case Progress::Stage::searching:
        return Text::tr("Search", "a step of a search");
    case Progress::Stage::rescoring:
        return Text::tr("Rescore", "a step of a search");
    case Progress::Stage::seeking_coeluted:
        return Text::tr("Co-elution", "a step of a search");
    case Progress::Stage::quantifying:
        return Text::tr("Quantify", "a step of a search");
    default:
        return Text::tr("Write", "a step of a search");
    }
}

QString rough_duration(double seconds) {
    return seconds < 90 ? Text::tr("%1 s").arg(std::ceil(seconds)) : Text::tr("%1 min").arg(std::round(seconds / 60));
}

} // namespace

ProgressPanel::ProgressPanel(QWidget* parent) : QWidget(parent), text_(named(new QLabel, "progress")) {
    arrange(this, QBoxLayout::LeftToRight, {text_});
    layout()->setSpacing(2);
    text_->setContentsMargins(0, 0, 8, 0);
    text_->setMinimumWidth(1); // A long text must not widen the window.
    since_start_.start();
    connect(&ticker_, &QTimer::timeout, this, &ProgressPanel::show_text);
    hide();
}

void ProgressPanel::begin(const std::vector<Progress::Stage>& stages) {
    stages_ = stages;
    latest_.reset();
    stopping_ = false;
    clock_ = {};
    qDeleteAll(std::exchange(bars_, {}));
    for (const auto stage : stages) {
        auto* bar = named(new QProgressBar, {}, stage_title(stage));
        bar->setFormat(stage_title(stage));
        bar->setValue(0);
        bar->setFixedWidth(bar->fontMetrics().horizontalAdvance(bar->format()) + 24);
        bars_ << bar;
    }
    if (stages.empty()) {
        bars_ << new QProgressBar;
        bars_[0]->setRange(0, 0);
        bars_[0]->setFixedWidth(160);
    }
    for (auto* bar : bars_) {
        layout()->addWidget(bar);
    }
    ticker_.start(1000);
    show_text();
    show();
}

void ProgressPanel::show_progress(const Progress& progress) {
    latest_ = progress;
    clock_.note(progress, now());
    for (int place = 0; const auto stage : stages_) {
        auto* bar = bars_[place++];
        const bool is_current = stage == progress.stage;
        bar->setValue(is_current ? static_cast<int>(100 * progress.fraction) : stage < progress.stage ? 100 : 0);
        bar->setEnabled(stage <= progress.stage);
    }
    show_text();
}

void ProgressPanel::show_text() {
    if (stopping_ || !latest_) {
        text_->setText(stopping_ ? tr("Stopping…") : tr("Working…"));
        return;
    }
    auto text = to_qt(describe(*latest_));
    if (const auto left = clock_.seconds_left(now())) {
        text += " · " + tr("about %1 left in this step").arg(rough_duration(*left));
    } else if (const double spent = clock_.seconds_spent(now()); spent >= 2) {
        text += " · " + tr("%1 so far").arg(rough_duration(spent));
    }
    text_->setText(text);
}

void ProgressPanel::show_stopping() {
    stopping_ = true;
    show_text();
}

void ProgressPanel::end() {
    ticker_.stop();
    hide();
    stages_.clear();
    latest_.reset();
    qDeleteAll(std::exchange(bars_, {}));
    text_->clear();
}

} // namespace peptail::ui
