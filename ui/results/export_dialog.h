#pragma once

#include "core/io/export/exports.h"
#include "core/io/export/selection.h"

#include <QDialog>

class QLabel;
class QListWidget;
class QRadioButton;

namespace peptail::ui {

/// Asks in which format to export, and whether only what the tables show.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    /// `shown` has no hits but those that would be exported.
    ExportDialog(const SearchResult& result, const ShownRows& shown, QWidget* parent);

    const ExportFormat& format() const;
    bool is_as_shown() const;

private:
    void follow_format();

    QListWidget* formats_;
    QLabel* purpose_;
    QRadioButton* as_shown_;
    QRadioButton* everything_;
    bool wants_everything_ = false; ///< Which a format that cannot be cut does not change
};

} // namespace peptail::ui
