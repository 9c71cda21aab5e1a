#pragma once

#include "ui/setup/setting_field.h"

class QPushButton;

namespace peptail::ui {

/// A list of modifications, each a chip that a click removes. Adding one never drops another.
class ModificationChips : public SettingField {
    Q_OBJECT

public:
    explicit ModificationChips(const Setting& setting);

    SettingValues values() const override;
    void show_values(const SettingValues& all) override;

private:
    void pick();
    void make_chips();

    std::vector<std::string> listed_;
    QList<QWidget*> chips_;
    QPushButton* add_;
};

} // namespace peptail::ui
