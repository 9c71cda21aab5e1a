#pragma once

#include "core/inspection/run_summaries.h"
#include "ui/models/table_view.h"

#include <memory>

namespace peptail::ui {

/// A row for each run. It is as tall as its rows, up to a few.
class RunsTable : public TableView {
    Q_OBJECT

public:
    explicit RunsTable(QWidget* parent = nullptr);

    void show_runs(std::vector<std::string> names, std::vector<RunSummary> summaries);

private:
    struct Runs {
        std::vector<std::string> names;
        std::vector<RunSummary> summaries;
    };

    RunsTable(const std::shared_ptr<Runs>& runs, QWidget* parent);
    static TableModel* make_model(const std::shared_ptr<const Runs>& runs);

    std::shared_ptr<Runs> runs_; ///< Shared with the model
};

} // namespace peptail::ui
