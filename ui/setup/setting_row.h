#pragma once

#include "core/settings/doubts.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QPushButton;

namespace peptail::ui {

class SettingField;

/// A row of the form: a label, a field, a way back to the preset, and what is wrong or doubtful about the value.
class SettingRow : public QWidget {
    Q_OBJECT

public:
    explicit SettingRow(const Setting& setting);

    /// As wide as that of every row.
    static QLabel* make_label(const QString& text, QWidget* buddy);

    SettingField& field() const { return *field_; }
    /// Whether the value is left to be measured from the spectra.
    bool is_measured() const;
    /// `all` holds every setting. It does not count as an edit.
    void show_values(const SettingValues& all, bool may_measure, bool is_chosen);
    void show_state(bool is_chosen, const QString& problem, const std::vector<Doubt>& doubts);

Q_SIGNALS:
    void edited();
    void reset_wanted();
    void suggestion_taken(const std::string& value);

private:
    SettingField* field_;
    QCheckBox* measure_;
    QPushButton* reset_;
    QLabel* remark_;
    QPushButton* suggest_;
    QWidget* remark_line_;
    std::string suggestion_;
};

} // namespace peptail::ui
