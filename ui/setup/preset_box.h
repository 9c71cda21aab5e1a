#pragma once

#include "core/settings/settings.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace peptail::ui {

/// Chooses a built-in preset or a saved one, and saves and deletes those.
class PresetBox : public QWidget {
    Q_OBJECT

public:
    PresetBox();

    /// `saved_path` is that of the saved preset that builds on `base`, if one is in use.
    void show_preset(const std::string& base, const QString& saved_path = {});
    /// Throws FileError.
    void save(const QString& name, const SettingValues& values);

Q_SIGNALS:
    void built_in_chosen(const std::string& name);
    void saved_chosen(const QString& path);
    void save_wanted(const QString& name);

private:
    void list_presets();
    void ask_for_name();

    QComboBox* box_;
    QPushButton* forget_;
    QLabel* description_;
    std::string base_;
};

} // namespace peptail::ui
