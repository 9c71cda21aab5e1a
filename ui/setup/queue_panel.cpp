#include "ui/setup/queue_panel.h"

#include "ui/setup/folder_field.h"
#include "ui/support/search_control.h"
#include "ui/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/user_files.h"
#include "ui/support/widgets.h"

#include <QFileInfo>
#include <QTreeWidget>

#include <algorithm>
#include <optional>

namespace peptail::ui {

QueuePanel::QueuePanel(QWidget* parent)
    : QWidget(parent), list_(named(new QTreeWidget, "queue", tr("Queue of searches"))) {
    list_->setColumnCount(2);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setColumnWidth(0, 230);
    list_->setMinimumHeight(50);
    auto* open = push_button("open-queued", tr("Open"), this, [this] { open_selected(); });
    auto* remove = push_button("remove-queued", tr("Remove"), this, [this] { remove_selected(); });
    auto* go_on = push_button("resume-queue", tr("Resume"), this, [this] { resume(); });
    setToolTip(tr("Searches run in turn, each into its own folder"));
    open->setToolTip(tr("Open the results of the selected search"));
    remove->setToolTip(tr("Take the selected search off the queue. Its files stay."));
    go_on->setToolTip(tr("Run the searches that were stopped"));
    auto* title = heading(tr("Queue"));
    title->setWordWrap(false);
    arrange(this, QBoxLayout::TopToBottom, {row({title, {nullptr, 1}, go_on, open, remove}), list_});

    const auto update_buttons = [=, this] {
        open->setEnabled(selected() && entries_[*selected()].state == State::done);
        go_on->setVisible(std::ranges::count(entries_, State::stopped, &Entry::state) > 0);
        remove->setEnabled(selected().has_value());
        remove->setText(selected() && selected() == running_ ? tr("Stop") : tr("Remove"));
    };
    connect(list_, &QTreeWidget::itemSelectionChanged, this, update_buttons);
    connect(this, &QueuePanel::changed, this, update_buttons);
    connect(list_, &QTreeWidget::itemActivated, this, &QueuePanel::open_selected);
    connect(&runner_, &JobRunner::failed, this, [this](const QString& message) {
        entries_[*running_].problem = message;
        finish(State::failed);
    });
    connect(&runner_, &JobRunner::stopped, this, [this] {
        finish(State::stopped);
        Q_EMIT stopped();
    });
    update_buttons();
}

std::optional<std::size_t> QueuePanel::selected() const {
    const auto place = static_cast<std::size_t>(list_->indexOfTopLevelItem(list_->selectedItems().value(0)));
    return place < entries_.size() ? std::optional(place) : std::nullopt;
}

QStringList QueuePanel::taken_folders() const {
    QStringList folders;
    for (const auto& entry : entries_) {
        if (entry.state != State::done && entry.state != State::failed) {
            folders << entry.folder;
        }
    }
    return folders;
}

std::vector<Progress::Stage> QueuePanel::stages() const {
    return planned_stages(resolve_settings(entries_.at(running_.value()).request.settings));
}

void QueuePanel::stop() {
    for (std::size_t place = 0; place < entries_.size(); ++place) {
        if (entries_[place].state == State::waiting) {
            entries_[place].state = State::stopped;
            show_outcome(place);
        }
    }
    runner_.stop();
    Q_EMIT changed();
}

void QueuePanel::resume() {
    for (std::size_t place = 0; place < entries_.size(); ++place) {
        if (entries_[place].state == State::stopped) {
            entries_[place].state = State::waiting;
            set_status(place, tr("Waiting"));
        }
    }
    run_next();
}

void QueuePanel::add(const SearchRequest& request, const QString& folder) {
    append({request, folder});
    run_next();
}

void QueuePanel::take_over(const QueuePanel& old) {
    for (const auto& entry : old.entries_) {
        append(entry);
        show_outcome(entries_.size() - 1);
    }
    Q_EMIT changed();
}

void QueuePanel::append(const Entry& entry) {
    entries_.push_back(entry);
    auto* item = new QTreeWidgetItem(list_, {QFileInfo(entry.folder).fileName(), tr("Waiting")});
    item->setToolTip(0, plain_tooltip(entry.folder));
}

void QueuePanel::show_outcome(std::size_t entry) {
    const auto& ended = entries_[entry];
    set_status(entry, ended.state == State::done
                          ? tr("Done: %n spectra at 1% FDR. Double-click to open.", nullptr, amount(ended.accepted))
                      : ended.state == State::stopped ? tr("Stopped")
                                                      : ended.problem);
}

void QueuePanel::set_status(std::size_t entry, const QString& status) {
    auto* item = list_->topLevelItem(static_cast<int>(entry));
    const auto state = entries_[entry].state;
    item->setText(1, status);
    item->setToolTip(1, plain_tooltip(status));
    const auto symbol = state == State::running ? Symbol::run : state == State::done ? Symbol::accept : Symbol::reject;
    item->setIcon(0, state == State::waiting ? QIcon() : icon(symbol));
}

void QueuePanel::run_next() {
    if (const auto next = std::ranges::find(entries_, State::waiting, &Entry::state);
        !running_ && next != entries_.end()) {
        running_ = next - entries_.begin();
        next->state = State::running;
        set_status(*running_, tr("Starting"));
        const auto report = [this, run = ++runs_](const Progress& progress) {
            QMetaObject::invokeMethod(this, [=, this] {
                if (running_ && run == runs_) {
                    set_status(*running_, to_qt(describe(progress)));
                    Q_EMIT progressed(progress);
                }
            });
        };
        runner_.start(
            [entry = *next, report](const std::stop_token& stop) {
                return search_to_folder(entry.request, to_path(entry.folder), search_control(stop, report))
                    .accepted(0.01);
            },
            [this](std::size_t accepted) {
                add_recent_result(FolderField::results_in(entries_[*running_].folder));
                entries_[*running_].accepted = accepted;
                finish(State::done);
            });
        Q_EMIT running_changed();
    }
    Q_EMIT changed();
}

void QueuePanel::finish(State state) {
    entries_[*running_].state = state;
    show_outcome(*running_);
    running_.reset();
    Q_EMIT running_changed();
    run_next();
}

void QueuePanel::remove_selected() {
    const auto place = selected();
    if (place && place == running_) {
        runner_.stop();
    } else if (place) {
        if (running_ > place) {
            --*running_;
        }
        entries_.erase(entries_.begin() + static_cast<std::ptrdiff_t>(*place));
        delete list_->topLevelItem(static_cast<int>(*place));
        Q_EMIT changed();
    }
}

void QueuePanel::open_selected() {
    if (selected() && entries_[*selected()].state == State::done) {
        Q_EMIT result_chosen(FolderField::results_in(entries_[*selected()].folder));
    }
}

} // namespace peptail::ui
