#pragma once

#include "core/settings/settings.h"

#include <QWidget>

namespace peptail::ui {

/// The controls for one setting, or for the score and its null model. The first is named "set-" and the setting's name.
class SettingField : public QWidget {
    Q_OBJECT

public:
    explicit SettingField(const Setting& setting) : setting_(setting) {}

    const Setting& setting() const { return setting_; }
    /// What it shows, which may be invalid.
    virtual SettingValues values() const = 0;
    /// Takes its own from the values of all settings.
    virtual void show_values(const SettingValues& all) = 0;
    /// What is wrong with what it shows, or nothing.
    virtual QString problem() const;

Q_SIGNALS:
    void edited();

protected:
    /// Names a control for tests and screen readers. The one without a `part` takes the field's focus.
    void enter(QWidget* control, const QString& part = {});
    SettingValues only(const std::string& value) const { return {{setting_.name, {value}}}; }
    QString text_in(const SettingValues& all) const;

private:
    const Setting& setting_;
};

/// The controls that suit the setting.
SettingField* make_field(const Setting& setting);

} // namespace peptail::ui
