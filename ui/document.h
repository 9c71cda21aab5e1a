#pragma once

#include "core/io/exports.h"
#include "core/io/results_file.h"
#include "core/pipeline/search_job.h"
#include "ui/job_runner.h"

#include <QObject>
#include <QTemporaryDir>

namespace peptail::ui {

/// Owns the open result, and the jobs that search for, open and save one.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    /// Null before the first result.
    const std::shared_ptr<const ResultsFile>& file() const { return file_; }
    /// Empty while the result lies only in a temporary folder.
    const QString& saved_path() const { return saved_path_; }
    bool busy() const { return runner_.busy(); }

    /// The open result stays until the new one is whole.
    void search(const SearchRequest& request);
    void open(const QString& path);
    void save_as(const QString& path);
    void export_as(const ExportFormat& format, const QString& path);
    void stop() { runner_.stop(); }

Q_SIGNALS:
    void result_changed();
    void saved();
    void exported(const QString& path);
    void busy_changed(bool busy);
    void progressed(const peptail::Progress& progress);
    void failed(const QString& message);
    void stopped();

private:
    void take(std::shared_ptr<const ResultsFile> file, const QString& saved_path);

    QTemporaryDir scratch_;
    int searches_ = 0;
    std::shared_ptr<const ResultsFile> file_;
    QString saved_path_;
    JobRunner runner_; // Last, so that its job ends before the rest is destroyed
};

} // namespace peptail::ui
