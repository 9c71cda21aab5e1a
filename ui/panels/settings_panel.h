#pragma once

#include "core/search/settings.h"

#include <QGroupBox>

#include <map>

class QComboBox;
class QLabel;
class QLineEdit;

namespace peptail::ui {

/// The form of settings, made from their table. A field left blank takes the preset's value, which it shows in grey.
class SettingsPanel : public QGroupBox {
    Q_OBJECT

public:
    explicit SettingsPanel(QWidget* parent = nullptr);

    /// Only those that the user filled in.
    SettingValues values() const;
    void set_values(const SettingValues& values);

Q_SIGNALS:
    void changed();

private:
    QWidget* make_field(const Setting& setting);
    void show_preset();

    QComboBox* preset_;
    QLabel* description_;
    std::map<std::string, QLineEdit*> fields_;
};

} // namespace peptail::ui
