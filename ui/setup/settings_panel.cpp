#include "ui/setup/settings_panel.h"

#include "core/io/inputs/settings_file.h"
#include "core/io/inputs/unimod_file.h"
#include "core/settings/presets.h"
#include "core/support/errors.h"
#include "ui/setup/preset_box.h"
#include "ui/setup/setting_field.h"
#include "ui/setup/setting_row.h"
#include "ui/setup/setting_words.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QCheckBox>

#include <algorithm>
#include <array>

namespace peptail::ui {
namespace {

constexpr std::array<std::string_view, 10> usual_settings = {
    "experiment",   "enzyme",     "specificity",   "missed-cleavages", "fixed-mod",
    "variable-mod", "mass-shift", "precursor-tol", "fragment-tol",     "contaminants"};

/// In the spelling that the fields know. What is invalid stays as it is.
SettingValues respelt(SettingValues values) {
    for (auto& [name, given] : values) {
        const auto& setting = find_setting(name);
        try {
            check_setting(name, given);
        } catch (const SettingError&) {
            continue;
        }
        SearchSettings scratch;
        setting.apply(scratch, given);
        given = setting.show(scratch);
        if (given.empty()) {
            given = {"none"};
        }
    }
    return values;
}

} // namespace

SettingsPanel::SettingsPanel(QWidget* parent)
    : QWidget(parent), presets_(new PresetBox), more_(named(new QCheckBox(tr("Show &all settings")), "more")) {
    arrange(this, QBoxLayout::TopToBottom, {presets_});
    layout()->setContentsMargins(0, 0, 6, 0);
    layout()->setSpacing(8);
    for (const auto name : usual_settings) {
        add_row(*this, find_setting(name));
    }
    auto* others = make_other_sections();
    layout()->addWidget(more_);
    layout()->addWidget(others);
    qobject_cast<QBoxLayout*>(layout())->addStretch(1);
    others->hide();
    more_->setToolTip(tr("Most searches need none of the others"));

    connect(more_, &QCheckBox::toggled, others, &QWidget::setVisible);
    connect(presets_, &PresetBox::save_wanted, this, &SettingsPanel::save_as_preset);
    connect(presets_, &PresetBox::saved_chosen, this, [this](const QString& path) {
        load(path);
        presets_->show_preset(chosen_.at("preset")[0], path);
    });
    connect(presets_, &PresetBox::built_in_chosen, this, [this](const std::string& name) {
        chosen_["preset"] = {name};
        presets_->show_preset(name);
        show_values();
    });
    set_values({});
}

// A section runs from its first setting to the next section's, in the order of the table.
QWidget* SettingsPanel::make_other_sections() {
    const std::map<std::string, QString> titles = {{"ion-trap-tol", tr("Spectra")}, {"length", tr("Peptides")},
                                                   {"score", tr("Scoring")},        {"rescore", tr("Rescoring")},
                                                   {"quantify", tr("Quantities")},  {"threads", tr("This computer")}};
    auto* others = column({});
    others->layout()->setSpacing(8);
    for (const auto& setting : setting_table()) {
        if (const auto title = titles.find(setting.name); title != titles.end()) {
            others->layout()->addWidget(heading(title->second, 1));
        }
        if (setting.name != "preset" && setting.name != "null" && setting.name != "design" &&
            std::ranges::count(usual_settings, setting.name) == 0) {
            add_row(*others, setting);
        }
    }
    return others;
}

void SettingsPanel::add_row(QWidget& section, const Setting& setting) {
    auto* added = rows_.emplace_back(new SettingRow(setting));
    section.layout()->addWidget(added);
    connect(added, &SettingRow::edited, this, [this, added] { take_edit(*added); });
    connect(added, &SettingRow::reset_wanted, this, [this, added] {
        for (const auto& entry : added->field().values()) {
            chosen_.erase(entry.first);
        }
        show_values();
    });
    connect(added, &SettingRow::suggestion_taken, this, [this, &setting](const std::string& value) {
        chosen_[setting.name] = {value};
        show_values();
    });
}

SettingValues SettingsPanel::preset_values() const {
    SettingValues kinds{{"preset", chosen_.at("preset")}};
    if (const auto experiment = chosen_.find("experiment"); experiment != chosen_.end()) {
        kinds.insert(*experiment);
    }
    auto values = respelt(to_values(resolve_settings(kinds)));
    values["experiment"] = find_setting("experiment").default_values;
    if (chosen_.contains("fragment-tol")) { // As resolve_settings() has it
        values["ion-trap-tol"] = chosen_.at("fragment-tol");
    }
    return values;
}

void SettingsPanel::take_edit(const SettingRow& edited) {
    const auto preset = preset_values();
    const auto shown = edited.field().values();
    const auto is_presets = [&](const auto& entry) { return preset.at(entry.first) == entry.second; };
    // To give a value that would be measured is a choice, even if it is the default.
    const bool would_be_measured =
        preset.at("preset")[0] == "auto" && std::ranges::count(measurable_settings, edited.field().setting().name) > 0;
    const bool is_chosen = would_be_measured ? !edited.is_measured() : !std::ranges::all_of(shown, is_presets);
    for (const auto& [name, values] : shown) {
        if (is_chosen) {
            chosen_[name] = values;
        } else {
            chosen_.erase(name);
        }
    }
    show_values(&edited);
}

void SettingsPanel::show_values(const SettingRow* being_edited) {
    const auto all = overlay(preset_values(), chosen_);
    for (auto* one : rows_) {
        const bool is_chosen = chosen_.contains(one->field().setting().name);
        // An edit can change only what follows the preset.
        if (being_edited == nullptr || (one != being_edited && !is_chosen)) {
            one->show_values(all, all.at("preset")[0] == "auto", is_chosen);
        }
    }
    check();
}

// It is a few megabytes, and so is read in a moment.
void SettingsPanel::read_unimod() {
    if (const auto given = chosen_.find("unimod"); given != chosen_.end() && given->second != unimod_read_) {
        add_modifications_of(chosen_);
        unimod_read_ = given->second;
    }
}

void SettingsPanel::check() {
    std::vector<Doubt> doubts;
    QString conflict;
    try {
        read_unimod();
        doubts = doubts_about(resolve_settings(chosen_));
    } catch (const SettingError& error) {
        conflict = in_form_words(QString::fromUtf8(error.what()));
    } catch (const FileError& error) {
        conflict = QString::fromUtf8(error.what());
    }
    const auto labelled = [](const Setting& setting, const QString& text) {
        return tr("%1: %2", "a field and its fault").arg(label_of(setting), text);
    };
    problem_.clear();
    for (auto* one : rows_) {
        const auto& field = one->field();
        const auto is_chosen = [this](const auto& entry) { return chosen_.contains(entry.first); };
        const bool is_changed = std::ranges::any_of(field.values(), is_chosen);
        const auto fault = is_changed ? field.problem() : QString();
        one->show_state(is_changed, fault, doubts);
        if (problem_.isEmpty() && !fault.isEmpty()) {
            problem_ = labelled(field.setting(), fault);
        }
    }
    if (problem_.isEmpty()) {
        problem_ = conflict;
    }
    doubt_ = doubts.empty() ? QString() : labelled(find_setting(doubts[0].setting), to_qt(doubts[0].question));
    Q_EMIT changed();
}

void SettingsPanel::save_as_preset(const QString& name) {
    auto cause = problem_;
    try {
        if (cause.isEmpty()) {
            presets_->save(name, chosen_);
            return;
        }
    } catch (const FileError& error) {
        cause = QString::fromUtf8(error.what());
    }
    Q_EMIT failed(tr("The preset was not saved: %1").arg(cause));
}

void SettingsPanel::load(const QString& path) {
    try {
        set_values(read_settings(to_path(path)));
    } catch (const FileError& error) {
        Q_EMIT failed(QString::fromUtf8(error.what()));
    }
}

void SettingsPanel::set_values(const SettingValues& values) {
    chosen_ = respelt(without_measured(values));
    if (const auto design = chosen_.extract("design");
        design && design.mapped().size() == 1 && !design.mapped()[0].empty()) {
        Q_EMIT design_named(to_qt(design.mapped()[0]));
    }
    chosen_.try_emplace("preset", std::vector{presets().front().name});
    const auto preset = preset_values();
    const bool measures = preset.at("preset")[0] == "auto";
    const bool has_own_score = chosen_.contains("score") && chosen_.at("score") != preset.at("score");
    // A search's own settings file lists every setting.
    std::erase_if(chosen_, [&](const auto& entry) {
        const auto& [name, given] = entry;
        const bool matters = name == "preset" || (name == "null" && has_own_score) ||
                             (measures && std::ranges::count(measurable_settings, name) > 0);
        return !matters && preset.at(name) == given;
    });
    for (const auto& entry : chosen_) {
        if (entry.first != "preset" && std::ranges::count(usual_settings, entry.first) == 0) {
            more_->setChecked(true);
        }
    }
    presets_->show_preset(chosen_.at("preset")[0]);
    show_values();
}

} // namespace peptail::ui
