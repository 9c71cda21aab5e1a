#include "ui/setup/design_panel.h"

#include "core/io/files/file_kind.h"
#include "core/io/files/pending_file.h"
#include "core/io/inputs/design_file.h"
#include "core/quantification/reporter_kits.h"
#include "core/support/errors.h"
#include "ui/support/file_dialogs.h"
#include "ui/support/form_controls.h"
#include "ui/support/text.h"
#include "ui/support/user_files.h"
#include "ui/support/widgets.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QHeaderView>
#include <QTableWidget>

namespace peptail::ui {
namespace {

enum DesignColumn : std::uint8_t { file_column, channel_column, sample_column, fraction_column, condition_column };

/// A channel with no sample is left out. Each row's line is its number in the table.
std::vector<DesignRow> rows_in_use(std::vector<DesignRow> rows) {
    for (int line = 0; auto& row : rows) {
        row.holds.line = ++line;
    }
    std::erase_if(rows, [](const DesignRow& row) { return row.holds.sample.empty() && !row.holds.channel.empty(); });
    return rows;
}

} // namespace

DesignPanel::DesignPanel(QWidget* parent)
    : QWidget(parent), source_(named(plain_label({}, quiet_role), "design-source")),
      kit_(named(new SteadyBox, "design-kit", tr("Channels"))),
      table_(named(new QTableWidget(0, 5), "design", tr("Samples"))) {
    kit_->addItem(tr("No channels"), QStringList());
    for (const auto& kit : reporter_kits()) {
        QStringList channels;
        std::ranges::transform(kit.channels, std::back_inserter(channels), to_qt);
        kit_->addItem(to_qt(kit.name), channels);
    }
    kit_->addItem("SILAC", QStringList{"light", "heavy"});
    kit_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    kit_->setToolTip(tr(
        "Starts the table anew, with a row for each channel of each file. Empty a channel's sample to leave it out."));
    table_->setHorizontalHeaderLabels({tr("File"), tr("Channel"), tr("Sample"), tr("Fraction"), tr("Condition")});
    table_->setToolTip(plain_tooltip(
        tr("Runs of one sample are its fractions or its injections. Samples of one condition are its replicates. "
           "What you type goes into all selected cells of the column, and you can paste from a spreadsheet.")));
    table_->setEditTriggers(QAbstractItemView::AnyKeyPressed | QAbstractItemView::DoubleClicked |
                            QAbstractItemView::EditKeyPressed);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->setMinimumHeight(70);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    for (const int narrow : {channel_column, fraction_column}) {
        table_->horizontalHeader()->setSectionResizeMode(narrow, QHeaderView::ResizeToContents);
    }
    auto* paste_cells = named_action(this, "paste-design", tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    paste_cells->setShortcutContext(Qt::WidgetShortcut);
    table_->addAction(paste_cells);
    auto* open = push_button("load-design", tr("Load…"), this, [this] {
        choose_files(this, tr("Design"), tr("Design") + " (*.tsv *.csv *.txt *.sdrf)",
                     [this](const QStringList& paths) { load(paths.front()); });
    });
    open->setToolTip(tr("A table from a spreadsheet, or an SDRF file"));
    auto* title = heading(tr("Samples"));
    title->setWordWrap(false);
    arrange(this, QBoxLayout::TopToBottom,
            {row({title, {source_, 1}, kit_, open, push_button("save-design", tr("Save…"), this, [this] { save(); })}),
             table_});

    connect(kit_, &QComboBox::activated, this, [this] { set_design({}); });
    connect(table_, &QTableWidget::itemChanged, this, &DesignPanel::take_edit);
    hide();
}

void DesignPanel::set_files(const std::vector<std::filesystem::path>& spectra) {
    std::vector<Run> runs(spectra.size());
    std::ranges::transform(spectra, runs.begin(), [](const auto& path) { return Run{from_path(path).toStdString()}; });
    if (runs != runs_) {
        runs_ = std::move(runs);
        fill_table();
    }
}

void DesignPanel::load(const QString& path) {
    try {
        set_design(read_design(to_path(path)));
    } catch (const FileError& error) {
        Q_EMIT failed(QString::fromUtf8(error.what()));
    }
}

void DesignPanel::set_design(Design design) {
    edited_.clear();
    loaded_ = design.rows.empty() ? std::nullopt : std::optional(std::move(design));
    fill_table();
}

void DesignPanel::take_over(const DesignPanel& old) {
    kit_->setCurrentIndex(old.kit_->currentIndex());
    loaded_ = old.loaded_;
    edited_ = old.edited_;
    fill_table();
}

std::vector<DesignRow> DesignPanel::rows_of_run(Run run, const DesignRow& guess, bool is_one_sample) const {
    if (const auto edited = edited_.find(run.path); edited != edited_.end()) {
        return edited->second;
    }
    if (loaded_) {
        try {
            apply_design(*loaded_, {&run, 1});
        } catch (const FileError&) { // Its empty sample then shows as the problem.
            run.samples = {{}};
        }
    } else {
        run.fraction = guess.fraction;
        for (const auto& name : kit_->currentData().toStringList()) {
            const auto channel = name.toStdString();
            run.samples.push_back({channel, is_one_sample ? channel : guess.holds.sample + ' ' + channel});
        }
    }
    std::vector<DesignRow> rows;
    for (const auto& held : run.samples.empty() ? std::vector{guess.holds} : run.samples) {
        rows.push_back({run.path, run.fraction, held});
    }
    return rows;
}

void DesignPanel::fill_table() {
    const auto guesses = guess_design(runs_);
    const bool is_one_sample = std::ranges::all_of(
        guesses, [&](const DesignRow& row) { return row.holds.sample == guesses.front().holds.sample; });
    rows_.clear();
    for (std::size_t run = 0; run < runs_.size(); ++run) {
        std::ranges::move(rows_of_run(runs_[run], guesses[run], is_one_sample), std::back_inserter(rows_));
    }
    std::ranges::stable_sort(rows_, {}, [](const DesignRow& row) { return row.holds.line; });
    const QSignalBlocker unedited(table_);
    table_->setRowCount(amount(rows_.size()));
    for (int number = 0; const auto& [file, fraction, holds] : rows_) {
        const QVariantList cells{QFileInfo(to_qt(file)).fileName(), to_qt(holds.channel), to_qt(holds.sample), fraction,
                                 to_qt(holds.condition)};
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem;
            item->setData(Qt::EditRole, cells[column]);
            item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, column >= sample_column));
            table_->setItem(number, column, item);
        }
        table_->item(number++, file_column)->setToolTip(plain_tooltip(to_qt(file)));
    }
    table_->setColumnHidden(channel_column,
                            std::ranges::all_of(rows_, [](const DesignRow& row) { return row.holds.channel.empty(); }));
    setHidden(runs_.empty());
    check();
}

void DesignPanel::take_edit(const QTableWidgetItem* edited) {
    const QSignalBlocker once(table_);
    for (auto* item :
         edited != nullptr && edited->isSelected() ? table_->selectedItems() : QList<QTableWidgetItem*>()) {
        if (item->column() == edited->column()) {
            item->setData(Qt::EditRole, edited->data(Qt::EditRole));
        }
    }
    edited_.clear();
    for (int number = 0; auto& row : rows_) {
        const auto text = [&](int column) { return table_->item(number, column)->text().trimmed(); };
        row.holds.sample = text(sample_column).toStdString();
        row.holds.condition = text(condition_column).toStdString();
        row.fraction = text(fraction_column).toInt();
        row.holds.line = ++number;
        edited_[row.file].push_back(row);
    }
    check();
}

void DesignPanel::paste() {
    const QSignalBlocker once(table_);
    auto lines = QApplication::clipboard()->text().remove('\r').split('\n');
    if (lines.back().isEmpty()) {
        lines.pop_back();
    }
    for (int row = table_->currentRow(); const auto& line : lines) {
        for (int column = table_->currentColumn(); const auto& text : line.split('\t')) {
            if (auto* item = table_->item(row, column); item != nullptr && column >= sample_column) {
                item->setData(Qt::EditRole, column == fraction_column ? QVariant(text.toInt()) : text);
            }
            ++column;
        }
        ++row;
    }
    take_edit(nullptr);
}

void DesignPanel::check() {
    source_->setText(!edited_.empty() ? QString()
                     : loaded_        ? from_path(loaded_->path.filename())
                                      : tr("Guessed from the names"));
    const auto names = run_names(runs_);
    const auto is_default = [](const DesignRow& row, const std::string& name) {
        return row.fraction == 1 && row.holds.channel.empty() && row.holds.condition.empty() &&
               row.holds.sample == default_sample(name);
    };
    file_.clear();
    problem_.clear();
    try {
        if (!std::ranges::equal(rows_, names, is_default)) {
            const Design design{to_path(tr("Samples")), rows_in_use(rows_)};
            check_design(design);
            auto runs = runs_;
            apply_design(design, runs);
            file_ = keep_design(design_text(design.rows));
        }
    } catch (const FileError& error) {
        problem_ = QString::fromUtf8(error.what());
    }
    Q_EMIT changed();
}

void DesignPanel::save() {
    choose_target(this, tr("Design"), "design", "tsv", [this](const QString& path) {
        try {
            if (kind_of_file(to_path(path)) != FileKind::unknown) {
                throw FileError(to_path(path),
                                tr("it holds results, spectra or proteins, and would be overwritten").toStdString());
            }
            const PendingFile file(to_path(path));
            file.write(design_text(rows_in_use(rows_)));
            file.commit();
        } catch (const FileError& error) {
            Q_EMIT failed(QString::fromUtf8(error.what()));
        }
    });
}

} // namespace peptail::ui
