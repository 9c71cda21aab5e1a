#pragma once

#include <QDialog>

class QLineEdit;
class QListWidget;
class QTextBrowser;
class QUrl;

namespace peptail::ui {

/// The manual, which is compiled in, and the glossary in the user's language.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    /// `page` is the name of a file in docs/, less its extension.
    void go_to(const QString& page, const QString& anchor = {});

private:
    void show_page();
    void follow_link(const QUrl& link);
    void find_next();

    QListWidget* pages_;
    QLineEdit* find_;
    QTextBrowser* text_;
};

/// In the one manual window that `parent` has.
void show_manual(QWidget* parent, const QString& page);

} // namespace peptail::ui
