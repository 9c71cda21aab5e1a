#include "ui/panels/settings_panel.h"

#include "core/search/presets.h"
#include "ui/text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

#include <algorithm>
#include <set>

namespace peptail::ui {
namespace {

QString joined(const std::vector<std::string>& values) {
    QStringList parts;
    std::ranges::transform(values, std::back_inserter(parts), to_qt);
    return parts.join(", ");
}

} // namespace

SettingsPanel::SettingsPanel(QWidget* parent)
    : QGroupBox(tr("3. Settings"), parent), preset_(new QComboBox), description_(new QLabel) {
    preset_->setObjectName("preset");
    for (const auto& name : preset_names()) {
        preset_->addItem(to_qt(name));
    }
    description_->setWordWrap(true);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Preset"), preset_);
    form->addRow(QString(), description_);

    const std::set<std::string> usual = {"precursor-tol", "fragment-tol", "enzyme",      "missed-cleavages",
                                         "fixed-mod",     "variable-mod", "specificity", "score"};
    auto* more = new QCheckBox(tr("Show &all settings"));
    more->setObjectName("more");
    for (const bool is_usual : {true, false}) {
        for (const auto& setting : setting_table()) {
            if (setting.name != "preset" && usual.contains(setting.name) == is_usual) {
                auto* field = make_field(setting);
                form->addRow(to_qt(setting.label), field);
                form->labelForField(field)->setToolTip(field->toolTip());
                if (!is_usual) {
                    form->setRowVisible(field, false);
                    connect(more, &QCheckBox::toggled, field,
                            [form, field](bool on) { form->setRowVisible(field, on); });
                }
            }
        }
        if (is_usual) {
            form->addRow(QString(), more);
        }
    }
    connect(preset_, &QComboBox::currentIndexChanged, this, &SettingsPanel::show_preset);
    show_preset();
}

QWidget* SettingsPanel::make_field(const Setting& setting) {
    auto* edit = new QLineEdit;
    QWidget* field = edit;
    if (!setting.choices.empty()) {
        auto* box = new QComboBox;
        for (const auto& choice : setting.choices) {
            box->addItem(to_qt(choice));
        }
        box->setLineEdit(edit);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setCurrentIndex(-1);
        field = box;
    }
    edit->setObjectName(to_qt(setting.name));
    field->setToolTip(plain_tooltip(
        to_qt(setting.help) + (setting.kind == Setting::Kind::list ? tr(" Separate several by commas.") : QString())));
    connect(edit, &QLineEdit::textChanged, this, &SettingsPanel::changed);
    fields_[setting.name] = edit;
    return field;
}

void SettingsPanel::show_preset() {
    const auto& preset = find_preset(preset_->currentText().toStdString());
    description_->setText(to_qt(preset.description) + '.');
    for (const auto& [name, edit] : fields_) {
        const bool measured =
            preset.name == "auto" && (name.ends_with("-tol") || name.ends_with("-offset") || name == "isotope-errors");
        edit->setPlaceholderText(measured ? tr("measured from the spectra")
                                          : joined(preset.values.contains(name) ? preset.values.at(name)
                                                                                : find_setting(name).default_values));
    }
    Q_EMIT changed();
}

SettingValues SettingsPanel::values() const {
    SettingValues values{{"preset", {preset_->currentText().toStdString()}}};
    for (const auto& [name, edit] : fields_) {
        const bool list = find_setting(name).kind == Setting::Kind::list;
        for (const auto& part : list ? edit->text().split(',') : QStringList(edit->text())) {
            if (!part.trimmed().isEmpty()) {
                values[name].push_back(part.trimmed().toStdString());
            }
        }
    }
    return values;
}

void SettingsPanel::set_values(const SettingValues& values) {
    const auto text_of = [&](const std::string& name) {
        return values.contains(name) ? joined(values.at(name)) : QString();
    };
    preset_->setCurrentIndex(std::max(0, preset_->findText(text_of("preset"))));
    for (const auto& [name, edit] : fields_) {
        edit->setText(text_of(name));
    }
}

} // namespace peptail::ui
