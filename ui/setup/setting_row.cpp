#include "ui/setup/setting_row.h"

#include "ui/setup/setting_field.h"
#include "ui/setup/setting_words.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QCheckBox>

#include <algorithm>

namespace peptail::ui {

SettingRow::SettingRow(const Setting& setting)
    : field_(make_field(setting)), measure_(new QCheckBox(tr("Measure from the spectra"))),
      reset_(push_button("", tr("Reset"), this, [this] { Q_EMIT reset_wanted(); })), remark_(plain_label()),
      suggest_(push_button("", {}, this, [this] { Q_EMIT suggestion_taken(std::string(suggestion_)); })),
      remark_line_(row({{remark_, 1}, suggest_})) {
    const auto name = to_qt(setting.name);
    const auto label = label_of(setting);
    named(measure_, "measure-" + name, label + ": " + measure_->text());
    named(reset_, "reset-" + name, label + ": " + reset_->text());
    named(remark_, "remark-" + name);
    named(suggest_, "suggest-" + name);
    setToolTip(plain_tooltip(help_of(setting)));
    reset_->setToolTip(tr("Go back to the preset's value"));
    reset_->setFlat(true);
    reset_->setForegroundRole(QPalette::Link);
    auto steady = reset_->sizePolicy();
    steady.setRetainSizeWhenHidden(true);
    reset_->setSizePolicy(steady);
    reset_->setFixedWidth(reset_->fontMetrics().horizontalAdvance(reset_->text()) + 16);

    auto* title = make_label(label, field_);
    auto* controls = column({measure_, field_, remark_line_});
    arrange(this, QBoxLayout::LeftToRight, {title, {controls, 1}, reset_});
    layout()->setAlignment(title, Qt::AlignTop);
    layout()->setAlignment(reset_, Qt::AlignTop);
    measure_->setMinimumHeight(reset_->sizeHint().height());
    title->setMinimumHeight(reset_->sizeHint().height());
    measure_->hide();

    connect(field_, &SettingField::edited, this, &SettingRow::edited);
    connect(measure_, &QCheckBox::toggled, this, [this](bool measured) {
        field_->setVisible(!measured);
        Q_EMIT edited();
    });
}

QLabel* SettingRow::make_label(const QString& text, QWidget* buddy) {
    auto* label = new QLabel(text);
    label->setWordWrap(true);
    label->setBuddy(buddy);
    label->setFixedWidth(label->fontMetrics().averageCharWidth() * 24);
    return label;
}

bool SettingRow::is_measured() const {
    return measure_->isChecked();
}

void SettingRow::show_values(const SettingValues& all, bool may_measure, bool is_chosen) {
    const QSignalBlocker no_edit(this);
    const bool measurable = may_measure && std::ranges::count(measurable_settings, field_->setting().name) > 0;
    field_->show_values(all);
    measure_->setVisible(measurable);
    measure_->setChecked(measurable && !is_chosen);
}

void SettingRow::show_state(bool is_chosen, const QString& problem, const std::vector<Doubt>& doubts) {
    QStringList questions;
    suggestion_.clear();
    for (const auto& doubt : doubts) {
        if (doubt.setting == field_->setting().name) {
            questions << to_qt(doubt.question);
            suggestion_ = doubt.suggestion;
        }
    }
    remark_->setText(problem.isEmpty() ? sentences(questions) : problem);
    remark_->setForegroundRole(problem.isEmpty() ? QPalette::Link : problem_role);
    remark_line_->setVisible(!remark_->text().isEmpty());
    suggest_->setText(suggestion_.empty() ? QString() : tr("Use %1").arg(to_qt(suggestion_)));
    suggest_->setVisible(!suggestion_.empty());
    reset_->setVisible(is_chosen);
}

} // namespace peptail::ui
