#pragma once

#include <QDialog>

class QLabel;
class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace peptail::ui {

/// Finds a common modification by its name, mass, site or Unimod number, or takes any other by its mass.
class ModificationPicker : public QDialog {
    Q_OBJECT

public:
    explicit ModificationPicker(QWidget* parent = nullptr);

    /// As the settings take it, such as "M+Oxidation".
    QString modification() const;

private:
    void filter(const QString& text);
    void offer_own(const QString& text, bool others_match);
    void check();
    void keyPressEvent(QKeyEvent* event) override;

    QTreeWidget* list_;
    QLineEdit* site_;
    QLabel* problem_;
    QPushButton* add_;
};

} // namespace peptail::ui
