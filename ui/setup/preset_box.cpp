#include "ui/setup/preset_box.h"

#include "core/settings/presets.h"
#include "ui/setup/setting_row.h"
#include "ui/setup/setting_words.h"
#include "ui/support/form_controls.h"
#include "ui/support/language.h"
#include "ui/support/text.h"
#include "ui/support/user_files.h"
#include "ui/support/widgets.h"

#include <QFile>
#include <QInputDialog>

namespace peptail::ui {

PresetBox::PresetBox()
    : box_(named(new SteadyBox, "preset", tr("Preset"))),
      forget_(push_button("forget-preset", tr("Delete"), this,
                          [this] {
                              QFile::remove(box_->currentData().toString());
                              list_presets();
                              show_preset(base_);
                          })),
      description_(plain_label({}, quiet_role)) {
    auto* save = push_button("save-preset", tr("Save as…"), this, [this] { ask_for_name(); });
    setToolTip(plain_tooltip(help_of(find_setting("preset"))));
    save->setToolTip(tr("Keep these settings under a name, for later searches"));
    forget_->setToolTip(tr("Delete this saved preset"));
    auto* title = SettingRow::make_label(tr("&Preset"), box_);
    title->setMinimumHeight(save->sizeHint().height());
    arrange(this, QBoxLayout::LeftToRight, {title, {column({row({{box_, 1}, save, forget_}), description_}), 1}});
    layout()->setAlignment(title, Qt::AlignTop);
    list_presets();

    connect(box_, &QComboBox::activated, this, [this](std::size_t place) {
        const auto value = box_->currentData().toString();
        Q_EMIT place < presets().size() ? built_in_chosen(value.toStdString()) : saved_chosen(value);
    });
}

void PresetBox::list_presets() {
    box_->clear();
    for (const auto& [name, title] : named_choices(find_setting("preset"))) {
        box_->addItem(title, to_qt(name));
    }
    for (const auto& name : saved_preset_names()) {
        box_->addItem(tr("%1 (saved)").arg(name), saved_preset_path(name));
    }
}

void PresetBox::show_preset(const std::string& base, const QString& saved_path) {
    base_ = base;
    const int base_place = box_->findData(to_qt(base));
    const int saved_place = box_->findData(saved_path);
    box_->setCurrentIndex(saved_place >= 0 ? saved_place : base_place);
    forget_->setVisible(saved_place >= 0);
    description_->setText(saved_place >= 0
                              ? tr("Your own, built on %1.").arg(box_->itemText(base_place))
                              : tr("%1.", "ends a sentence").arg(from_stored(find_preset(base).description)));
}

void PresetBox::save(const QString& name, const SettingValues& values) {
    save_preset(name, values);
    list_presets();
    show_preset(base_, saved_preset_path(name));
}

void PresetBox::ask_for_name() {
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Save the settings as a preset"));
    dialog->setLabelText(tr("Its name (a saved preset of that name is replaced):"));
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& text) {
        Q_EMIT save_wanted(text.trimmed().isEmpty() ? tr("My settings") : text.trimmed());
    });
    dialog->open();
}

} // namespace peptail::ui
