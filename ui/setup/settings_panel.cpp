#include "ui/setup/settings_panel.h"

#include "core/io/inputs/settings_file.h"
#include "core/settings/presets.h"
#include "core/support/errors.h"
#include "ui/setup/modification_picker.h"
#include "ui/support/language.h"
#include "ui/support/text.h"
#include "ui/support/user_files.h"
#include "ui/support/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFile>
#include <QFormLayout>
#include <QInputDialog>
#include <QLineEdit>

#include <algorithm>
#include <array>

namespace peptail::ui {
namespace {

constexpr std::array<std::string_view, 7> usual_settings = {
    "enzyme", "missed-cleavages", "fixed-mod", "variable-mod", "precursor-tol", "fragment-tol", "specificity"};

QString joined(const std::vector<std::string>& values) {
    QStringList parts;
    std::ranges::transform(values, std::back_inserter(parts), to_qt);
    return parts.join(", ");
}

std::vector<std::string> values_in(const QLineEdit& edit, const Setting& setting) {
    std::vector<std::string> values;
    for (const auto& part : setting.kind == Setting::Kind::list ? edit.text().split(',') : QStringList(edit.text())) {
        if (!part.trimmed().isEmpty()) {
            values.push_back(part.trimmed().toStdString());
        }
    }
    return values;
}

QLabel* help_label() {
    auto* label = plain_label({}, quiet_role);
    auto font = label->font();
    font.setPointSizeF(font.pointSizeF() * 0.9);
    label->setFont(font);
    return label;
}

/// A wheel that scrolls the form must not change the boxes that pass under it.
class SteadyBox : public QComboBox {
    void wheelEvent(QWheelEvent* event) override { QWidget::wheelEvent(event); } // NOLINT(bugprone-parent-virtual-call)
};

} // namespace

SettingsPanel::SettingsPanel(QWidget* parent)
    : QWidget(parent), presets_(named(new SteadyBox, "preset", tr("Preset"))),
      forget_(push_button("forget-preset", tr("Delete"), this,
                          [this] {
                              QFile::remove(presets_->currentData().toString());
                              list_presets();
                          })),
      description_(help_label()), more_(named(new QCheckBox(tr("Show &all settings")), "more")),
      base_preset_(preset_names().front()) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins(0, 0, 8, 0);
    form->setVerticalSpacing(8);
    auto* title = new QLabel(tr("&Preset"));
    title->setBuddy(presets_);
    form->addRow(title, column({row({{presets_, 1},
                                     push_button("save-preset", tr("Save as…"), this, [this] { ask_to_save_preset(); }),
                                     forget_}),
                                description_}));
    for (const auto name : usual_settings) {
        add_field(*form, find_setting(name));
    }
    form->addRow(QString(), more_);
    for (const auto& setting : setting_table()) {
        if (setting.name != "preset" && !fields_.contains(setting.name)) {
            auto* field = add_field(*form, setting);
            form->setRowVisible(field, false);
            connect(more_, &QCheckBox::toggled, field, [form, field](bool on) { form->setRowVisible(field, on); });
        }
    }
    connect(presets_, &QComboBox::activated, this, &SettingsPanel::choose_preset);
    connect(presets_, &QComboBox::currentIndexChanged, this, &SettingsPanel::show_preset);
    list_presets();
}

QWidget* SettingsPanel::add_field(QFormLayout& form, const Setting& setting) {
    const auto label = from_stored(setting.label);
    auto* edit = named(new QLineEdit, to_qt(setting.name), label);
    QWidget* control = edit;
    if (!setting.choices.empty()) {
        auto* box = named(new SteadyBox, {}, label);
        for (const auto& choice : setting.choices) {
            box->addItem(to_qt(choice));
        }
        box->setLineEdit(edit);
        box->setCompleter(nullptr);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setCurrentIndex(-1);
        control = box;
    } else if (setting.name.ends_with("-mod")) {
        auto* pick = push_button("", tr("Add…"), this, [this, edit] { pick_modification(edit); });
        control = row({{edit, 1}, named(pick, "pick-" + edit->objectName(), tr("Add to %1").arg(label))});
    }
    auto* help = named(help_label(), "help-" + edit->objectName());
    auto* field = column({control, help});
    field->layout()->setSpacing(1);
    auto* title = new QLabel(label);
    title->setBuddy(edit);
    form.addRow(title, field);
    fields_[setting.name] = {edit, help};
    connect(edit, &QLineEdit::textChanged, this, [this, &setting] { check_field(setting); });
    check_field(setting);
    return field;
}

void SettingsPanel::check_field(const Setting& setting) {
    const auto [edit, help] = fields_.at(setting.name);
    try {
        if (const auto given = values_in(*edit, setting); !given.empty()) {
            check_setting(setting.name, given);
        }
        help->setText(from_stored(setting.help));
        help->setForegroundRole(quiet_role);
    } catch (const SettingError& error) {
        help->setText(QString::fromUtf8(error.what()));
        help->setForegroundRole(problem_role);
    }
    edit->setAccessibleDescription(help->text());
    Q_EMIT changed();
}

// A list replaces the preset's, so the first addition starts from that.
void SettingsPanel::pick_modification(QLineEdit* edit) {
    auto* picker = new ModificationPicker(this);
    picker->setAttribute(Qt::WA_DeleteOnClose);
    connect(picker, &QDialog::accepted, edit, [picker, edit] {
        auto listed =
            (edit->text().trimmed().isEmpty() ? edit->placeholderText() : edit->text()).split(", ", Qt::SkipEmptyParts);
        listed.removeAll("none");
        listed << picker->modification();
        listed.removeDuplicates();
        edit->setText(listed.join(", "));
    });
    picker->open();
}

void SettingsPanel::list_presets() {
    presets_->clear();
    for (const auto& name : preset_names()) {
        presets_->addItem(to_qt(name));
    }
    for (const auto& name : saved_preset_names()) {
        presets_->addItem(tr("%1 (saved)").arg(name), saved_preset_path(name));
    }
    presets_->setCurrentText(to_qt(base_preset_));
    show_preset();
}

void SettingsPanel::choose_preset() {
    if (const int place = presets_->currentIndex(); presets_->currentData().isValid()) {
        load(presets_->currentData().toString());
        presets_->setCurrentIndex(place);
    } else {
        base_preset_ = presets_->currentText().toStdString();
    }
    show_preset();
}

void SettingsPanel::show_preset() {
    const auto& preset = find_preset(base_preset_);
    const bool saved = presets_->currentData().isValid();
    forget_->setVisible(saved);
    description_->setText(saved ? tr("Your own, built on %1.").arg(to_qt(preset.name))
                                : tr("%1.", "ends a sentence").arg(from_stored(preset.description)));
    for (const auto& [name, field] : fields_) {
        const bool measured = preset.name == "auto" && std::ranges::count(measurable_settings, name) > 0;
        field.edit->setPlaceholderText(
            measured
                ? tr("measured from the spectra")
                : joined(preset.values.contains(name) ? preset.values.at(name) : find_setting(name).default_values));
    }
    Q_EMIT changed();
}

void SettingsPanel::ask_to_save_preset() {
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Save the settings as a preset"));
    dialog->setLabelText(tr("Its name (a saved preset of that name is replaced):"));
    connect(dialog, &QInputDialog::textValueSelected, this, [this](const QString& text) {
        const auto name = text.trimmed().isEmpty() ? tr("My settings") : text.trimmed();
        try {
            resolve_settings(values());
            save_preset(name, values());
            list_presets();
            presets_->setCurrentIndex(presets_->findData(saved_preset_path(name)));
        } catch (const std::exception& error) {
            Q_EMIT failed(tr("The preset was not saved: %1").arg(QString::fromUtf8(error.what())));
        }
    });
    dialog->open();
}

void SettingsPanel::load(const QString& path) {
    try {
        set_values(read_settings(to_path(path)));
    } catch (const FileError& error) {
        Q_EMIT failed(QString::fromUtf8(error.what()));
    }
}

SettingValues SettingsPanel::values() const {
    SettingValues values{{"preset", {base_preset_}}};
    for (const auto& [name, field] : fields_) {
        if (auto given = values_in(*field.edit, find_setting(name)); !given.empty()) {
            values[name] = std::move(given);
        }
    }
    return values;
}

void SettingsPanel::set_values(const SettingValues& values) {
    base_preset_ = values.contains("preset") ? values.at("preset").at(0) : presets().front().name;
    for (const auto& [name, field] : fields_) {
        const auto given = values.find(name);
        const bool emptied = given != values.end() && given->second.empty() && name.ends_with("-mod");
        field.edit->setText(emptied ? "none" : given != values.end() ? joined(given->second) : QString());
        if (!field.edit->text().isEmpty() && std::ranges::count(usual_settings, name) == 0) {
            more_->setChecked(true);
        }
    }
    presets_->setCurrentText(to_qt(base_preset_));
    show_preset();
}

} // namespace peptail::ui
