#include "ui/setup/file_list_panel.h"

#include "core/io/inputs/fasta_reader.h"
#include "core/io/spectra/converters.h"
#include "core/io/spectra/spectrum_reader.h"
#include "core/support/errors.h"
#include "ui/support/file_dialogs.h"
#include "ui/support/language.h"
#include "ui/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

#include <QAction>
#include <QDir>
#include <QTreeWidget>

#include <algorithm>

namespace peptail::ui {
namespace {

constexpr int file_role = Qt::UserRole;
constexpr int state_role = Qt::UserRole + 1;
enum State : std::uint8_t { unchecked, sound, faulty };

QString with_warnings(QString finding, const Tally& warnings) {
    for (const auto& [reason, count] : warnings) {
        finding += QString(" · %1 (%2)").arg(from_stored(reason), QString::number(count));
    }
    return finding;
}

QString check_spectra(const std::filesystem::path& path, const std::stop_token& stop) {
    if (needs_converter(path)) {
        return Text::tr("It will be converted when the search comes to it");
    }
    const auto reader = open_spectra(path);
    std::size_t count = 0;
    for (; reader->next(); ++count) {
        throw_if_stopped(stop);
    }
    return with_warnings(count > 0 ? Text::tr("%n MS2 spectra", nullptr, amount(count))
                                   : Text::tr("It has no MS2 spectra"),
                         reader->warnings());
}

QString check_proteins(const std::filesystem::path& path, const std::stop_token& stop) {
    Tally warnings;
    const auto database = read_fasta({&path, 1}, warnings, stop);
    const int proteins = amount(database.proteins().size());
    return with_warnings(database.decoy_count() > 0
                             ? Text::tr("%n proteins, %1 of them decoys", nullptr, proteins).arg(database.decoy_count())
                             : Text::tr("%n proteins", nullptr, proteins),
                         warnings);
}

} // namespace

FileListPanel::FileListPanel(Kind kind, QWidget* parent) : QWidget(parent), kind_(kind), list_(new QTreeWidget) {
    const auto title = kind == Kind::spectra ? tr("Spectra") : tr("Proteins");
    auto* add_button = push_button("add", tr("Add…"), this, [this, title] {
        choose_files(this, title, QString("%1 (%2)").arg(title, patterns(kind_)), [this](const QStringList& paths) {
            for (const auto& path : paths) {
                add(path);
            }
        });
    });
    add_button->setAccessibleName(kind == Kind::spectra ? tr("Add files of spectra") : tr("Add FASTA files"));
    auto* remove = named_action(this, "remove", tr("Remove"), QKeySequence::Delete, [this] { remove_selected(); });
    remove->setToolTip(tr("Take the selected files off the list (Delete)"));
    setToolTip(plain_tooltip(kind == Kind::spectra
                                 ? tr("The runs to search together: mzML, mzXML, MGF, MS2, DTA or PKL files, or an "
                                      "instrument's own if msconvert or ThermoRawFileParser is installed.")
                                 : tr("The proteins that may be in the sample, such as its species' proteome from "
                                      "UniProt. Peptail makes the decoys.")));
    remove->setShortcutContext(Qt::WidgetShortcut);
    remove->setEnabled(false);
    list_->addAction(remove);
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setAccessibleName(title);
    list_->setColumnCount(2);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setColumnWidth(0, 230);
    list_->setMinimumHeight(50);
    auto* number = heading(kind == Kind::spectra ? tr("1. Spectra") : tr("2. Proteins"));
    number->setWordWrap(false);
    arrange(
        this, QBoxLayout::TopToBottom,
        {row({number,
              {plain_label(kind == Kind::spectra ? tr("Drop files, or a folder of DTA files") : tr("Drop FASTA files"),
                           quiet_role),
               1},
              add_button,
              button_for(remove)}),
         list_});

    connect(list_, &QTreeWidget::itemSelectionChanged, remove,
            [this, remove] { remove->setEnabled(!list_->selectedItems().isEmpty()); });
    connect(&checker_, &JobRunner::failed, this, [this](const QString& message) { finish_check(message, false); });
}

QString FileListPanel::patterns(Kind kind) {
    return kind == Kind::spectra ? "*.mzML *.mzXML *.mgf *.ms2 *.dta *.pkl *.gz *.raw *.wiff *.wiff2 *.tdf *.baf "
                                   "*.mzMLb *.mz5 *.cms2 *.bms2"
                                 : "*.fasta *.fa *.faa *.fas *.gz";
}

void FileListPanel::add(const QString& path) {
    const auto whole = QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    const auto listed = paths();
    const auto place = static_cast<int>(std::ranges::find(listed, to_path(whole)) - listed.begin());
    auto* item = place < list_->topLevelItemCount() ? list_->topLevelItem(place)
                                                    : new QTreeWidgetItem(list_, {QFileInfo(whole).fileName()});
    item->setData(0, file_role, whole);
    item->setData(0, state_role, static_cast<int>(unchecked));
    item->setToolTip(0, plain_tooltip(whole));
    item->setText(1, tr("Checking…"));
    item->setIcon(0, {});
    check_next();
}

void FileListPanel::remove_selected() {
    qDeleteAll(list_->selectedItems());
    check_next();
}

void FileListPanel::clear() {
    list_->clear();
    check_next();
}

QTreeWidgetItem* FileListPanel::first_in_state(int state) const {
    for (int place = 0; place < list_->topLevelItemCount(); ++place) {
        if (list_->topLevelItem(place)->data(0, state_role).toInt() == state) {
            return list_->topLevelItem(place);
        }
    }
    return nullptr;
}

// Every change to the list comes here, so the running check is always of the first unchecked file.
void FileListPanel::check_next() {
    if (const auto* item = first_in_state(unchecked)) {
        checker_.start([check = kind_ == Kind::spectra ? check_spectra : check_proteins,
                        path = to_path(item->data(0, file_role).toString())](
                           const std::stop_token& stop) { return check(path, stop); },
                       [this](const QString& finding) { finish_check(finding, true); });
    } else {
        checker_.abandon();
    }
    Q_EMIT changed();
}

void FileListPanel::finish_check(const QString& finding, bool usable) {
    auto* item = first_in_state(unchecked);
    const auto path = item->data(0, file_role).toString();
    item->setData(0, state_role, static_cast<int>(usable ? sound : faulty));
    item->setData(1, file_role, QString(finding).replace(path, item->text(0)));
    item->setIcon(0, icon(usable ? Symbol::accept : Symbol::reject));
    item->setText(1, finding.startsWith(path) ? finding.mid(path.size() + 2) : finding);
    item->setToolTip(1, plain_tooltip(finding));
    check_next();
}

QString FileListPanel::problem() const {
    const auto* item = first_in_state(faulty);
    return item != nullptr ? item->data(1, file_role).toString() : QString();
}

std::vector<std::filesystem::path> FileListPanel::paths() const {
    std::vector<std::filesystem::path> paths;
    paths.reserve(list_->topLevelItemCount());
    for (int place = 0; place < list_->topLevelItemCount(); ++place) {
        paths.push_back(to_path(list_->topLevelItem(place)->data(0, file_role).toString()));
    }
    return paths;
}

} // namespace peptail::ui
