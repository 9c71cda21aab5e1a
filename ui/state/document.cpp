#include "ui/state/document.h"

#include "core/support/errors.h"
#include "ui/support/search_control.h"
#include "ui/support/text.h"

#include <optional>
#include <utility>

namespace peptail::ui {

namespace {

/// A review made while a result is being saved must wait for the new file, or it would go into the old one.
std::mutex moving;

} // namespace

class Document::ReviewStep : public QUndoCommand {
public:
    ReviewStep(Document& document, Reviews after) : document_(document), after_(std::move(after)) {
        for (const auto& entry : after_) {
            before_[entry.first] = review_of(document.reviews_, entry.first);
        }
        setObsolete(before_ == after_);
    }
    void undo() override { document_.apply(before_); }
    void redo() override { document_.apply(after_); }

private:
    Document& document_;
    Reviews before_;
    Reviews after_;
};

Document::Document(QObject* parent, const QString& scratch_parent) : QObject(parent), scratch_(scratch_parent) {
    review_writer_.setMaxThreadCount(1);
    connect(&runner_, &JobRunner::busy_changed, this, &Document::busy_changed);
    connect(&runner_, &JobRunner::failed, this, &Document::failed);
    connect(&grouper_, &JobRunner::failed, this, &Document::failed);
    connect(&runner_, &JobRunner::stopped, this, &Document::stopped);
}

std::optional<QString> Document::scratch_path() {
    if (!scratch_.isValid()) {
        Q_EMIT failed(tr("No temporary folder can be made for the results: %1").arg(scratch_.errorString()));
        return std::nullopt;
    }
    return scratch_.filePath(QString("%1.peptail").arg(++searches_));
}

void Document::search(const SearchRequest& request, const QString& folder) {
    const auto report = [this](const Progress& progress) {
        QMetaObject::invokeMethod(this, [this, progress] { Q_EMIT progressed(progress); });
    };
    if (!folder.isEmpty()) {
        take_up(QDir(folder).filePath("results.peptail"), false, [=](const std::stop_token& stop) {
            search_to_folder(request, to_path(folder), search_control(stop, report));
        });
    } else if (const auto path = scratch_path()) {
        take_up(*path, true, [=](const std::stop_token& stop) {
            search_to_file(request, to_path(*path), search_control(stop, report));
        });
    } else {
        return;
    }
    Q_EMIT search_started(planned_stages(resolve_settings(request.settings)));
}

void Document::open(const QString& path) {
    take_up(path, false, [](const std::stop_token&) {});
}

void Document::recover(const QString& path) {
    if (const auto own = scratch_path()) {
        take_up(*own, true, [=](const std::stop_token&) {
            ResultsFile(to_path(path), ResultsFile::Reading::outline).save_as(to_path(*own));
            QFile::remove(path);
        });
    }
}

void Document::take_up(const QString& path, bool unsaved, const std::function<void(const std::stop_token&)>& prepare) {
    runner_.start(
        [=, this](const std::stop_token& stop) {
            prepare(stop);
            review_writer_.waitForDone();
            const std::shared_ptr<ResultsFile> file(new ResultsFile(to_path(path), ResultsFile::Reading::outline),
                                                    [=](const ResultsFile* closed) {
                                                        delete closed;
                                                        if (unsaved) {
                                                            QFile::remove(path);
                                                        }
                                                    });
            return std::tuple(file, std::make_shared<const ResultTables>(file, file->reviews()),
                              read_origin(file->path()).value_or(Provenance()));
        },
        [=, this](const auto& opened) {
            Q_EMIT tables_closing();
            std::tie(file_, tables_, origin_) = opened;
            saved_path_ = unsaved ? QString() : path;
            reviews_ = file_->reviews();
            unwritten_ = false;
            undo_stack_.clear();
            Q_EMIT result_changed();
            regroup([tables = tables_] { return *tables; });
        });
}

void Document::regroup(const std::function<ResultTables()>& make_ungrouped) {
    grouper_.start(
        [make_ungrouped](const std::stop_token&) {
            return std::make_shared<const ResultTables>(make_ungrouped().with_groups());
        },
        [this](auto tables) {
            Q_EMIT tables_closing();
            tables_.swap(tables); // The views let go of the earlier ones in answer to the signal.
            Q_EMIT proteins_grouped();
        });
}

void Document::save_as(const QString& path) {
    runner_.start(
        [this, file = file_, path, unsaved = saved_path_.isEmpty()](const std::stop_token&) {
            review_writer_.waitForDone();
            const std::scoped_lock lock(moving);
            file->move_to(to_path(path));
            if (unsaved) {
                QFile::remove(from_path(file->path()));
            }
            return path;
        },
        [this](const QString& written) {
            saved_path_ = written;
            unwritten_ = false;
            Q_EMIT saved();
        });
}

void Document::export_as(const ExportFormat& format, const QString& path, const std::optional<ShownRows>& shown) {
    runner_.start(
        [this, tables = tables_, reviews = reviews_, format, path, shown](const std::stop_token& stop) {
            review_writer_.waitForDone();
            if (shown) {
                const auto rows = select_shown(tables->result(), reviews, tables->peptides, tables->groups, *shown);
                export_selection(*tables->file, rows, format, to_path(path), stop);
            } else {
                export_result(*tables->file, format, to_path(path), stop);
            }
            return path;
        },
        [this](const QString& written) { Q_EMIT exported(written); });
}

void Document::set_fdr(double fdr) {
    if (std::exchange(fdr_, fdr) != fdr) {
        Q_EMIT fdr_changed();
    }
}

void Document::review(const Reviews& changed) {
    undo_stack_.push(new ReviewStep(*this, changed));
}

void Document::apply(const Reviews& changed) {
    const auto rejects = [](const Review& review) { return review.verdict == Verdict::rejected; };
    bool changes_lists = false;
    for (const auto& [hit, review] : changed) {
        changes_lists = changes_lists || rejects(review) != rejects(review_of(reviews_, hit));
        reviews_[hit] = review;
        if (review == Review()) {
            reviews_.erase(hit);
        }
    }
    if (changes_lists) {
        regroup([file = file_, reviews = reviews_] { return ResultTables(file, reviews); });
    }
    review_writer_.start([this, file = file_, changed] {
        QString problem;
        try {
            const std::scoped_lock lock(moving);
            file->store(changed);
        } catch (const FileError& error) {
            problem = QString::fromUtf8(error.what());
        }
        QMetaObject::invokeMethod(this, [this, problem] {
            unwritten_ = !problem.isEmpty();
            if (unwritten_) {
                Q_EMIT failed(tr("%1. Save the results under another name to keep them.").arg(problem));
            }
        });
    });
    Q_EMIT reviews_changed();
}

} // namespace peptail::ui
