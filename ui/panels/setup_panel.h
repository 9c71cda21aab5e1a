#pragma once

#include "core/pipeline/search_job.h"

#include <QWidget>

class QAction;
class QLabel;

namespace peptail::ui {

class FileListPanel;
class SettingsPanel;

/// Where a search is set up: its files and its settings.
class SetupPanel : public QWidget {
    Q_OBJECT

public:
    /// Its buttons trigger the two actions.
    SetupPanel(QAction* search, QAction* example, QWidget* parent = nullptr);

    void add_spectra(const QString& path);
    void add_fasta(const QString& path);
    SearchRequest request() const;
    void set_request(const SearchRequest& request);
    /// Whether it has both kinds of file, and its settings are valid.
    bool is_ready() const { return ready_; }

Q_SIGNALS:
    void changed();

private:
    void check();

    FileListPanel* spectra_;
    FileListPanel* fasta_;
    SettingsPanel* settings_;
    QLabel* advice_;
    bool ready_ = false;
};

} // namespace peptail::ui
