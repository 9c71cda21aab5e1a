#pragma once

#include "core/settings/settings.h"

#include <QWidget>

#include <map>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace peptail::ui {

/// The form of settings, made from their table. A field left blank takes the preset's value, which it shows in grey.
class SettingsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SettingsPanel(QWidget* parent = nullptr);

    /// Only those that the user filled in.
    SettingValues values() const;
    void set_values(const SettingValues& values);
    /// From a settings file.
    void load(const QString& path);

Q_SIGNALS:
    void changed();
    void failed(const QString& message);

private:
    struct Field {
        QLineEdit* edit;
        QLabel* help; ///< Or what is wrong with the value
    };

    QWidget* add_field(QFormLayout& form, const Setting& setting);
    void check_field(const Setting& setting);
    void pick_modification(QLineEdit* edit);
    void list_presets();
    void choose_preset();
    void show_preset();
    void ask_to_save_preset();

    QComboBox* presets_;
    QPushButton* forget_;
    QLabel* description_;
    QCheckBox* more_;
    std::string base_preset_; ///< The built-in one, which a saved one builds on
    std::map<std::string, Field> fields_;
};

} // namespace peptail::ui
