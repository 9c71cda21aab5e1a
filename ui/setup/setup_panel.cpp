#include "ui/setup/setup_panel.h"

#include "core/io/files/file_kind.h"
#include "core/support/errors.h"
#include "ui/setup/file_list_panel.h"
#include "ui/setup/queue_panel.h"
#include "ui/setup/settings_panel.h"
#include "ui/support/file_dialogs.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QScrollArea>
#include <QSplitter>

#include <utility>

namespace peptail::ui {
namespace {

/// For a POSIX shell.
QString quoted(QString word) {
    static const QRegularExpression harmless(R"(\A[\w@%+=:,./-]+\z)");
    return harmless.match(word).hasMatch() ? word : '\'' + word.replace('\'', R"('\'')") + '\'';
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
      fasta_(named(new FileListPanel(FileListPanel::Kind::proteins), "fasta")), settings_(new SettingsPanel),
      queue_(new QueuePanel), folder_(named(new QLineEdit, "folder", tr("Folder for a queued search"))),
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
    command_->setFixedHeight(command_->fontMetrics().height() * 3 + 12);
    advice_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* choose = push_button("choose-folder", tr("Choose…"), this, [this] {
        choose_folder(this, tr("Folder for the results"), [this](const QString& path) { folder_->setText(path); });
    });
    auto* copy = push_button("copy-command", tr("Copy the\ncommand"), this,
                             [this] { QApplication::clipboard()->setText(command_->toPlainText()); });
    auto* start = button_for(search);
    auto* later = button_for(enqueue);
    for (auto* button : {start, later}) {
        button->setMinimumSize(150, 34);
    }
    auto* files =
        column({{spectra_, 3}, {fasta_, 2}, {queue_, 2}, row({new QLabel(tr("Folder")), {folder_, 1}, choose})}, 9);
    auto* form = column({heading(tr("3. Settings")), {scroll, 1}}, 9);
    arrange(this, QBoxLayout::TopToBottom,
            {{splitter("setup-split", Qt::Horizontal, {{files, 46}, {form, 54}}), 1},
             column({row({{command_, 1}, copy}), row({{advice_, 1}, later, start})}, 8)},
            2);

    connect(spectra_, &FileListPanel::changed, this, &SetupPanel::check);
    connect(fasta_, &FileListPanel::changed, this, &SetupPanel::check);
    connect(settings_, &SettingsPanel::changed, this, &SetupPanel::check);
    connect(settings_, &SettingsPanel::failed, this, &SetupPanel::failed);
    connect(queue_, &QueuePanel::changed, this, &SetupPanel::check);
    connect(folder_, &QLineEdit::textChanged, this, &SetupPanel::check);
    check();
}

void SetupPanel::add_file(const QString& path) {
    if (path.endsWith(".toml", Qt::CaseInsensitive)) {
        settings_->load(path);
    } else {
        (kind_of_file(to_path(path)) == FileKind::fasta ? fasta_ : spectra_)->add(path);
    }
}

SearchRequest SetupPanel::request() const {
    return {spectra_->paths(), fasta_->paths(), settings_->values()};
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
    copy_controls(old, *this);
}

QString SetupPanel::folder() const {
    const auto spectra = spectra_->paths();
    const QFileInfo first(spectra.empty() ? QString("results") : from_path(spectra.front()));
    const auto typed = folder_->text().trimmed();
    return queue_->free_folder(
        QDir::cleanPath(first.absoluteDir().absoluteFilePath(typed.isEmpty() ? first.baseName() + "-peptail" : typed)));
}

void SetupPanel::enqueue() {
    queue_->add(request(), folder());
}

void SetupPanel::check() {
    const auto wanted = request();
    auto problem = spectra_->problem().isEmpty() ? fasta_->problem() : spectra_->problem();
    try {
        resolve_settings(wanted.settings);
    } catch (const SettingError& error) {
        problem = QString::fromUtf8(error.what());
    }
    advice_->setForegroundRole(problem.isEmpty() ? QPalette::WindowText : problem_role);
    advice_->setText(!problem.isEmpty()       ? problem
                     : wanted.spectra.empty() ? tr("Add a file of spectra to search.")
                     : wanted.fasta.empty()   ? tr("Add a FASTA file of the proteins that may be in the sample.")
                                              : QString());
    ready_ = advice_->text().isEmpty();
    folder_->setPlaceholderText(wanted.spectra.empty() ? tr("Beside the spectra") : QDir::toNativeSeparators(folder()));
    command_->setPlainText(wanted.spectra.empty() || wanted.fasta.empty() ? QString() : command_line(wanted, folder()));
    command_->setPlaceholderText(tr("The same search for the command line appears here."));
    Q_EMIT changed();
}

} // namespace peptail::ui
