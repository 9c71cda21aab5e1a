#pragma once

#include <QWidget>

class QLabel;
class QLineEdit;

namespace peptail::ui {

/// Shows the folder that the next search writes into: the one that was typed, or a new one beside the spectra.
class FolderField : public QWidget {
    Q_OBJECT

public:
    FolderField();

    /// Works the folder out again. Searches that run or wait will write into those that are `taken`.
    void refresh(const QString& first_spectra, const QStringList& taken);
    /// Empty until there are spectra or a typed folder.
    const QString& folder() const { return folder_; }
    /// Why no search can write there, or nothing.
    const QString& problem() const { return problem_; }
    QString typed() const;
    void set_typed(const QString& text);

    static QString results_in(const QString& folder);

Q_SIGNALS:
    void edited();

private:
    QLineEdit* edit_;
    QLabel* remark_;
    QString folder_;
    QString problem_;
};

} // namespace peptail::ui
