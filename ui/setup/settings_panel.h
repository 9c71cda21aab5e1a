#pragma once

#include "core/settings/settings.h"

#include <QWidget>

class QCheckBox;

namespace peptail::ui {

class PresetBox;
class SettingRow;

/// The form of settings, made from their table. It shows the value that each will have: the user's, or the preset's.
class SettingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SettingsPanel(QWidget* parent = nullptr);

    /// The preset, and those that the user changed.
    const SettingValues& values() const { return chosen_; }
    void set_values(const SettingValues& values);
    /// From a settings file.
    void load(const QString& path);
    /// The first thing that stops a search, after its field's label; or nothing.
    const QString& problem() const { return problem_; }
    /// The same for a value that is only doubtful.
    const QString& doubt() const { return doubt_; }

Q_SIGNALS:
    void changed();
    /// The design has a table of its own, and is no part of the form.
    void design_named(const QString& path);
    void failed(const QString& message);

private:
    void add_row(QWidget& section, const Setting& setting);
    QWidget* make_other_sections();
    SettingValues preset_values() const;
    void take_edit(const SettingRow& edited);
    void show_values(const SettingRow* being_edited = nullptr);
    /// Throws FileError.
    void read_unimod();
    void check();
    void save_as_preset(const QString& name);

    PresetBox* presets_;
    QCheckBox* more_;
    std::vector<SettingRow*> rows_;
    SettingValues chosen_;
    std::vector<std::string> unimod_read_;
    QString problem_;
    QString doubt_;
};

} // namespace peptail::ui
