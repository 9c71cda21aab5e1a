#pragma once

#include "core/pipeline/repeated_search.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace peptail::ui {

class DesignPanel;
class FileListPanel;
class FolderField;
class QueuePanel;
class SettingsPanel;

/// The Set-up tab: a search's files and settings, its folder, its command line, and the queue.
class SetupPanel : public QWidget {
    Q_OBJECT

public:
    /// Its buttons trigger the two actions.
    SetupPanel(QAction* search, QAction* enqueue, QWidget* parent = nullptr);

    /// As spectra, proteins, a design or settings, by what it holds.
    void add_file(const QString& path);
    SearchRequest request() const;
    /// The one that is shown.
    QString folder() const;
    /// The folder that a search outside the queue is writing into, or none.
    void set_busy_folder(const QString& folder);
    void set_refillable(bool refillable);
    /// Replaces the files and the settings, and says what was not found.
    void refill(const RepeatedSearch& search);
    void take_over(const SetupPanel& old);
    /// Whether it has both kinds of file, none is known to be faulty, and its settings are valid.
    bool is_ready() const { return ready_; }
    QueuePanel& queue() const { return *queue_; }

Q_SIGNALS:
    void changed();
    void refill_wanted();
    void failed(const QString& message);

private:
    void set_request(const SearchRequest& request);
    void check();

    FileListPanel* spectra_;
    FileListPanel* fasta_;
    DesignPanel* design_;
    SettingsPanel* settings_;
    QueuePanel* queue_;
    FolderField* folder_;
    QPushButton* refill_;
    QLabel* refill_remark_;
    QPlainTextEdit* command_;
    QLabel* advice_;
    QString busy_folder_;
    bool ready_ = false;
};

} // namespace peptail::ui
