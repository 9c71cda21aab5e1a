#pragma once

#include "core/inspection/result_tables.h"
#include "core/io/export/exports.h"
#include "core/io/export/selection.h"
#include "core/pipeline/search_job.h"
#include "ui/support/job_runner.h"
#include "ui/support/user_files.h"

#include <QDir>
#include <QUndoStack>

#include <optional>

namespace peptail::ui {

/// Owns the open result, the user's reviews of it, and the jobs that search for, open and save one.
class Document : public QObject {
    Q_OBJECT

public:
    /// Unsaved results lie in a folder within `scratch_parent`.
    explicit Document(QObject* parent = nullptr, const QString& scratch_parent = QDir::tempPath());

    /// Null before the first result. On the window's thread use its outline(), since result() may have to read.
    std::shared_ptr<const ResultsFile> file() const { return file_; }
    const std::shared_ptr<const ResultTables>& tables() const { return tables_; }
    /// Empty while the result lies only in a temporary folder.
    const QString& saved_path() const { return saved_path_; }
    bool busy() const { return runner_.busy(); }
    /// New tables() are being made, and proteins_grouped() will announce them.
    bool is_grouping() const { return grouper_.busy(); }

    /// What the open result was made from.
    const Provenance& origin() const { return origin_; }

    /// The open result stays until the new one is whole. Without a `folder`, the new one is unsaved.
    void search(const SearchRequest& request, const QString& folder = {});
    void open(const QString& path);
    /// Opens one of abandoned_results() as an unsaved result.
    void recover(const QString& path);
    void save_as(const QString& path);
    /// Without `shown`, everything. Its rows must be of the present tables().
    void export_as(const ExportFormat& format, const QString& path, const std::optional<ShownRows>& shown = {});
    void stop() { runner_.stop(); }

    /// The false discovery rate at which the views accept hits; 1 accepts all.
    double fdr() const { return fdr_; }
    void set_fdr(double fdr);

    const Reviews& reviews() const { return reviews_; }
    /// As one step that can be undone. Each step is written into the results file at once.
    void review(const Reviews& changed);
    QUndoStack& undo_stack() { return undo_stack_; }
    /// The results file refused the last reviews.
    bool has_unwritten_reviews() const { return unwritten_; }

Q_SIGNALS:
    void result_changed();
    /// The peptides and groups of tables() are about to be replaced.
    void tables_closing();
    /// Soon after result_changed(), and after a rejection: tables() are new ones, which have the protein groups too.
    void proteins_grouped();
    void fdr_changed();
    void reviews_changed();
    void saved();
    void exported(const QString& path);
    void busy_changed(bool busy);
    void search_started(const std::vector<peptail::Progress::Stage>& stages);
    void progressed(const peptail::Progress& progress);
    void failed(const QString& message);
    void stopped();

private:
    class ReviewStep;

    /// Opens the file that `prepare` leaves at `path`. If it is unsaved, it is removed when it is closed.
    void take_up(const QString& path, bool unsaved, const std::function<void(const std::stop_token&)>& prepare);
    std::optional<QString> scratch_path();
    void apply(const Reviews& changed);
    void regroup(const std::function<ResultTables()>& make_ungrouped);

    ScratchFolder scratch_;
    int searches_ = 0;
    std::shared_ptr<ResultsFile> file_;
    std::shared_ptr<const ResultTables> tables_;
    Provenance origin_;
    QString saved_path_;
    double fdr_ = 0.01;
    Reviews reviews_;
    bool unwritten_ = false;
    QUndoStack undo_stack_;
    // Last, so that their jobs end before the rest is destroyed
    QThreadPool review_writer_;
    JobRunner grouper_;
    JobRunner runner_;
};

} // namespace peptail::ui
