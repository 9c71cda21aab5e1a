#include "ui/support/file_dialogs.h"

#include "ui/support/text.h"

#include <QFileDialog>
#include <QSettings>

namespace peptail::ui {
namespace {

QFileDialog* make_dialog(QWidget* parent, const QString& title, const QString& filter, QFileDialog::FileMode mode) {
    constexpr auto folder_key = "last-folder";
    const auto last_folder = QSettings().value(folder_key).toString();
    auto* dialog = new QFileDialog(parent, title, QFileInfo(last_folder).isDir() ? last_folder : QString(), filter);
    QObject::connect(dialog, &QFileDialog::filesSelected, dialog, [folder_key](const QStringList& paths) {
        const QFileInfo first(paths.value(0));
        QSettings().setValue(folder_key, first.isDir() ? first.absoluteFilePath() : first.absolutePath());
    });
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(mode);
    return dialog;
}

} // namespace

void choose_files(QWidget* parent, const QString& title, const QString& filter,
                  const std::function<void(const QStringList&)>& chosen) {
    auto* dialog = make_dialog(parent, title, filter + ";;" + Text::tr("All files (*)"), QFileDialog::ExistingFiles);
    QObject::connect(dialog, &QFileDialog::filesSelected, parent, chosen);
    dialog->open();
}

void choose_target(QWidget* parent, const QString& kind, const QString& stem, const QString& suffix,
                   const std::function<void(const QString&)>& chosen) {
    auto* dialog = make_dialog(parent, Text::tr("Save: %1").arg(kind), QString("%1 (*.%2)").arg(kind, suffix),
                               QFileDialog::AnyFile);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(suffix);
    dialog->selectFile((stem.isEmpty() ? "peptail" : stem) + '.' + suffix);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

void choose_folder(QWidget* parent, const QString& title, const std::function<void(const QString&)>& chosen) {
    auto* dialog = make_dialog(parent, title, {}, QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

} // namespace peptail::ui
