#pragma once

#include <QWidget>

class QListWidget;

namespace peptail::ui {

/// The Start tab: a place to drop files, the example, and earlier results.
class StartPanel : public QWidget {
    Q_OBJECT

public:
    /// Its buttons trigger the actions.
    StartPanel(QAction* open, QAction* example, QAction* learn, QWidget* parent = nullptr);

Q_SIGNALS:
    void result_chosen(const QString& path);
    void abandoned_result_chosen(const QString& path);

private:
    void showEvent(QShowEvent* event) override;

    QListWidget* recent_;
};

} // namespace peptail::ui
