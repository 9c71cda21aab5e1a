#include "ui/document.h"

#include "core/support/errors.h"
#include "ui/text.h"

#include <QDir>

namespace peptail::ui {

Document::Document(QObject* parent) : QObject(parent), scratch_(QDir::temp().filePath("peptail-XXXXXX")) {
    connect(&runner_, &JobRunner::busy_changed, this, &Document::busy_changed);
    connect(&runner_, &JobRunner::failed, this, &Document::failed);
    connect(&runner_, &JobRunner::stopped, this, &Document::stopped);
}

void Document::search(const SearchRequest& request) {
    if (!scratch_.isValid()) {
        Q_EMIT failed(tr("%1: no temporary folder can be made here: %2").arg(QDir::tempPath(), scratch_.errorString()));
        return;
    }
    const auto report = [this](const Progress& progress) {
        QMetaObject::invokeMethod(this, [this, progress] { Q_EMIT progressed(progress); });
    };
    const auto path = to_path(scratch_.filePath(QString("%1.peptail").arg(++searches_)));
    runner_.start(
        [=](const std::stop_token& stop) {
            search_to_file(request, path, {stop, report});
            return std::shared_ptr<const ResultsFile>(new ResultsFile(path), [path](const ResultsFile* file) {
                delete file;
                std::error_code ignored;
                std::filesystem::remove(path, ignored);
            });
        },
        [this](auto file) { take(std::move(file), {}); });
}

void Document::open(const QString& path) {
    runner_.start([path](const std::stop_token&) { return std::make_shared<const ResultsFile>(to_path(path)); },
                  [this, path](auto file) { take(std::move(file), path); });
}

void Document::save_as(const QString& path) {
    runner_.start(
        [file = file_, path](const std::stop_token&) {
            file->save_as(to_path(path));
            return path;
        },
        [this](const QString& written) {
            saved_path_ = written;
            Q_EMIT saved();
        });
}

void Document::export_as(const ExportFormat& format, const QString& path) {
    runner_.start(
        [file = file_, format, path](const std::stop_token& stop) {
            export_result(*file, format, to_path(path), stop);
            return path;
        },
        [this](const QString& written) { Q_EMIT exported(written); });
}

void Document::take(std::shared_ptr<const ResultsFile> file, const QString& saved_path) {
    file_ = std::move(file);
    saved_path_ = saved_path;
    Q_EMIT result_changed();
}

} // namespace peptail::ui
