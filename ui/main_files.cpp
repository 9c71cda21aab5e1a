#include "core/support/errors.h"
#include "ui/main_window.h"
#include "ui/results/export_dialog.h"
#include "ui/results/overview_panel.h"
#include "ui/results/results_panel.h"
#include "ui/results/tables_panel.h"
#include "ui/support/file_dialogs.h"
#include "ui/support/language.h"
#include "ui/support/text.h"

#include <QStatusBar>
#include <QTabWidget>

namespace peptail::ui {

QString MainWindow::suggested_stem() const {
    const auto& runs = document_.file()->outline().runs;
    return is_example_ || runs.empty() ? "peptail" : QFileInfo(to_qt(runs.front())).baseName();
}

void MainWindow::when_grouped(const std::function<void()>& next) {
    if (document_.is_grouping()) {
        connect(&document_, &Document::proteins_grouped, this, next, Qt::SingleShotConnection);
    } else {
        next();
    }
}

void MainWindow::ask_for_export() {
    when_grouped([this] {
        auto shown = results_->tables().shown_rows();
        std::erase_if(shown.hits, [&](HitId hit) {
            return !shown.of_verdicts && review_of(document_.reviews(), hit).verdict == Verdict::rejected;
        });
        auto* dialog = new ExportDialog(document_.file()->outline(), shown, this);
        connect(&document_, &Document::result_changed, dialog, &QDialog::reject);
        connect(dialog, &QDialog::accepted, this, [this, dialog, shown] {
            const auto& format = dialog->format();
            const bool shares_suffix = format.suffix == ".tsv" || format.suffix == ".txt";
            const auto stem = suggested_stem() + (shares_suffix ? '-' + to_qt(format.name) : QString());
            const auto rows = dialog->is_as_shown() ? std::optional(shown) : std::nullopt;
            choose_target(this, from_stored(format.title), stem, to_qt(format.suffix).mid(1),
                          [this, &format, rows](const QString& path) { document_.export_as(format, path, rows); });
        });
        dialog->open();
    });
}

void MainWindow::save_then(const std::function<void()>& next) {
    choose_target(this, tr("Peptail results"), suggested_stem(), "peptail", [this, next](const QString& path) {
        after_saving_ = next;
        document_.save_as(path);
    });
}

void MainWindow::save_plots(bool of_run, const QString& suffix) {
    if (of_run) {
        tabs_->setCurrentWidget(overview_); // It computes while the folder is chosen.
    }
    choose_folder(this, tr("Save the plots in"), [=, this](const QString& folder) {
        const auto& selection = results_->inspection().selection();
        if (auto order = results_->figure_order(folder, suffix); !of_run && order.hits.size() > 1) {
            figure_export_.start(std::move(order));
            return;
        }
        try {
            const auto figures = of_run ? overview_->figures() : results_->figures();
            save_figures(figures, folder + '/' + (of_run || selection.hits.empty() ? QString() : file_stem(selection)),
                         suffix);
            statusBar()->showMessage(tr("Saved %n plots in %1", nullptr, amount(figures.size())).arg(folder));
        } catch (const FileError& error) {
            show_error(QString::fromUtf8(error.what()));
        }
    });
}

} // namespace peptail::ui
