#pragma once

#include "core/pipeline/search_job.h"
#include "ui/support/job_runner.h"

#include <QWidget>

#include <optional>

class QTreeWidget;

namespace peptail::ui {

/// Searches that run one after another, each into its own folder, while the window is used for other things.
class QueuePanel : public QWidget {
    Q_OBJECT

public:
    explicit QueuePanel(QWidget* parent = nullptr);

    void add(const SearchRequest& request, const QString& folder);
    /// Those of the searches that run, wait or may be resumed.
    QStringList taken_folders() const;
    bool busy() const { return running_.has_value(); }
    bool is_empty() const { return entries_.empty(); }
    /// Of the search that runs.
    std::vector<Progress::Stage> stages() const;
    /// Stops the search that runs and those that wait. Each can be resumed.
    void stop();
    /// Lists the searches of `old`, which have all ended.
    void take_over(const QueuePanel& old);

Q_SIGNALS:
    void changed();
    /// A search has started, or has ended.
    void running_changed();
    void progressed(const peptail::Progress& progress);
    void stopped();
    void result_chosen(const QString& path);

private:
    enum class State : std::uint8_t { waiting, running, done, stopped, failed };
    struct Entry {
        SearchRequest request;
        QString folder;
        State state = State::waiting;
        std::size_t accepted = 0;
        QString problem;
    };

    void append(const Entry& entry);
    void run_next();
    void finish(State state);
    void show_outcome(std::size_t entry);
    void set_status(std::size_t entry, const QString& status);
    void remove_selected();
    void open_selected();
    void resume();
    std::optional<std::size_t> selected() const;

    QTreeWidget* list_;
    std::vector<Entry> entries_; ///< One for each row
    std::optional<std::size_t> running_;
    int runs_ = 0;
    JobRunner runner_;
};

} // namespace peptail::ui
