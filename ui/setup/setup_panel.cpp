#include "ui/setup/setup_panel.h"

#include "core/io/files/file_kind.h"
#include "core/io/spectra/converters.h"
#include "core/support/errors.h"
#include "core/support/shell_words.h"
#include "ui/setup/design_panel.h"
#include "ui/setup/file_list_panel.h"
#include "ui/setup/folder_field.h"
#include "ui/setup/queue_panel.h"
#include "ui/setup/settings_panel.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QDir>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QSplitter>

#include <utility>

namespace peptail::ui {
namespace {

QString quoted(const QString& word) {
    return to_qt(shell_word(word.toStdString()));
}

QString converter_problem(const SearchRequest& request) {
    const auto chosen = request.settings.find("converter");
    try {
        for (const auto& file : request.spectra) {
            if (needs_converter(file)) {
                find_converter(file, chosen != request.settings.end() ? to_path(to_qt(chosen->second.at(0))) : "");
            }
        }
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

QString command_line(const SearchRequest& request, const QString& folder) {
    QStringList words{"peptail-cli", "search"};
    for (const auto& [name, values] : request.settings) {
        for (const auto& value : values) {
            words << to_qt("--" + name) + (value.starts_with('-') ? '=' : ' ') + quoted(to_qt(value));
        }
    }
    for (const auto& path : request.fasta) {
        words << "--fasta" << quoted(from_path(path));
    }
    words << "--out" << quoted(folder);
    for (const auto& path : request.spectra) {
        words << quoted(from_path(path));
    }
    return words.join(' ');
}

} // namespace

SetupPanel::SetupPanel(QAction* search, QAction* enqueue, QWidget* parent)
    : QWidget(parent), spectra_(named(new FileListPanel(FileListPanel::Kind::spectra), "spectra")),
      fasta_(named(new FileListPanel(FileListPanel::Kind::proteins), "fasta")), design_(new DesignPanel),
      settings_(new SettingsPanel), queue_(new QueuePanel), folder_(new FolderField),
      refill_(push_button("refill", tr("Fill from the open results"), this, [this] { Q_EMIT refill_wanted(); })),
      refill_remark_(named(plain_label({}, QPalette::Link), "remark-refill")),
      command_(named(new QPlainTextEdit, "command", tr("The same search on the command line"))),
      advice_(named(plain_label(), "advice")) {
    auto* scroll = new QScrollArea;
    scroll->setWidget(settings_);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    command_->setReadOnly(true);
    command_->setTabChangesFocus(true);
    command_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    command_->setFixedHeight(command_->fontMetrics().height() * 2 + 12);
    command_->setPlaceholderText(tr("The same search for the command line appears here."));
    command_->setToolTip(command_->accessibleName());
    refill_->setToolTip(tr("Replace the files and settings here with those that the open results were searched with"));
    refill_remark_->hide();
    scroll->setMinimumWidth(settings_->minimumSizeHint().width() + 20);
    advice_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* copy = push_button("copy-command", tr("Copy"), this,
                             [this] { QApplication::clipboard()->setText(command_->toPlainText()); });
    copy->setToolTip(command_->toolTip());
    auto* start = button_for(search);
    auto* later = button_for(enqueue);
    for (auto* button : {start, later}) {
        button->setMinimumSize(150, 34);
    }
    start->setToolTip(start->toolTip() + '\n' + tr("Search now, and open the results"));
    later->setToolTip(later->toolTip() + '\n' + tr("Search in the background, after the searches before it"));
    auto* files = column({{spectra_, 3}, {fasta_, 2}, {design_, 4}, {queue_, 2}}, 9);
    auto* form = column({row({{heading(tr("3. Settings")), 1}, refill_}), refill_remark_, {scroll, 1}, folder_}, 9);
    arrange(this, QBoxLayout::TopToBottom,
            {{splitter("setup-split", Qt::Horizontal, {{files, 44}, {form, 56}}), 1},
             column({row({{advice_, 1}, later, start}), row({{command_, 1}, copy})}, 8)},
            2);

    connect(spectra_, &FileListPanel::changed, this, [this] { design_->set_files(spectra_->paths()); });
    connect(spectra_, &FileListPanel::changed, this, &SetupPanel::check);
    connect(design_, &DesignPanel::changed, this, &SetupPanel::check);
    connect(design_, &DesignPanel::failed, this, &SetupPanel::failed);
    connect(settings_, &SettingsPanel::design_named, design_, &DesignPanel::load);
    connect(fasta_, &FileListPanel::changed, this, &SetupPanel::check);
    connect(settings_, &SettingsPanel::changed, this, &SetupPanel::check);
    connect(settings_, &SettingsPanel::failed, this, &SetupPanel::failed);
    connect(queue_, &QueuePanel::changed, this, &SetupPanel::check);
    connect(folder_, &FolderField::edited, this, &SetupPanel::check);
    check();
}

void SetupPanel::add_file(const QString& path) {
    if (path.endsWith(".toml", Qt::CaseInsensitive)) {
        settings_->load(path);
    } else if (const auto suffix = QFileInfo(path).suffix().toLower();
               QStringList{"tsv", "csv", "sdrf"}.contains(suffix) && kind_of_file(to_path(path)) == FileKind::unknown) {
        design_->load(path);
    } else {
        (kind_of_file(to_path(path)) == FileKind::fasta ? fasta_ : spectra_)->add(path);
    }
}

SearchRequest SetupPanel::request() const {
    SearchRequest request{spectra_->paths(), fasta_->paths(), settings_->values()};
    if (!design_->file().isEmpty()) {
        request.settings["design"] = {design_->file().toStdString()};
    }
    return request;
}

void SetupPanel::set_request(const SearchRequest& request) {
    for (const auto& [panel, paths] : {std::pair(spectra_, request.spectra), std::pair(fasta_, request.fasta)}) {
        panel->clear();
        for (const auto& path : paths) {
            panel->add(from_path(path));
        }
    }
    settings_->set_values(request.settings);
}

void SetupPanel::take_over(const SetupPanel& old) {
    queue_->take_over(*old.queue_);
    set_request(old.request());
    design_->take_over(*old.design_);
    folder_->set_typed(old.folder_->typed());
    settings_->findChild<QCheckBox*>("more")->setChecked(old.settings_->findChild<QCheckBox*>("more")->isChecked());
}

QString SetupPanel::folder() const {
    return folder_->folder();
}

void SetupPanel::set_busy_folder(const QString& folder) {
    busy_folder_ = folder;
    check();
}

void SetupPanel::set_refillable(bool refillable) {
    refill_->setEnabled(refillable);
}

void SetupPanel::refill(const RepeatedSearch& search) {
    // A results file comes from anywhere, and the form takes only settings that it can show.
    try {
        resolve_settings(search.request.settings);
    } catch (const SettingError& error) {
        Q_EMIT failed(QString::fromUtf8(error.what()));
        return;
    }
    set_request(search.request);
    design_->set_design({.rows = search.design});
    QStringList missing;
    std::ranges::transform(search.missing, std::back_inserter(missing), to_qt);
    refill_remark_->setText(sentences(
        {missing.isEmpty() ? QString()
                           : tr("These files were not found, so add them again: %1.").arg(missing.join(", ")),
         search.has_measured_values ? tr("These results are older, and give the tolerances that were used, even if "
                                         "those were measured. Check them for other runs.")
                                    : QString()}));
    refill_remark_->setVisible(!refill_remark_->text().isEmpty());
}

void SetupPanel::check() {
    const auto wanted = request();
    auto taken = queue_->taken_folders();
    if (!busy_folder_.isEmpty()) {
        taken << busy_folder_;
    }
    folder_->refresh(wanted.spectra.empty() ? QString() : from_path(wanted.spectra.front()), taken);
    QStringList problems{settings_->problem(),      spectra_->problem(), fasta_->problem(),
                         converter_problem(wanted), design_->problem(),  folder_->problem()};
    problems.removeAll(QString());
    const bool has_files = !wanted.spectra.empty() && !wanted.fasta.empty();
    ready_ = problems.isEmpty() && has_files;
    advice_->setForegroundRole(!problems.isEmpty() ? problem_role : ready_ ? QPalette::Link : QPalette::WindowText);
    advice_->setText(!problems.isEmpty()      ? problems.constFirst()
                     : wanted.spectra.empty() ? tr("Add a file of spectra to search.")
                     : wanted.fasta.empty()   ? tr("Add a FASTA file of the proteins that may be in the sample.")
                                              : settings_->doubt());
    command_->setPlainText(has_files ? command_line(wanted, folder()) : QString());
    queue_->setVisible(!queue_->is_empty());
    Q_EMIT changed();
}

} // namespace peptail::ui
