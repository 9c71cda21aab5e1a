#include "ui/setup/folder_field.h"

#include "ui/support/file_dialogs.h"
#include "ui/support/text.h"
#include "ui/support/widgets.h"

#include <QDir>
#include <QLineEdit>
#include <QStandardPaths>

namespace peptail::ui {
namespace {

/// A stopped search leaves its finished runs behind, and goes on from them in the same folder.
bool is_unused(const QString& folder) {
    auto entries = QDir(folder).entryList(QDir::AllEntries | QDir::NoDotAndDotDot);
    entries.removeAll("peptail-unfinished");
    return entries.isEmpty() && !QFileInfo(folder).isFile();
}

bool can_write_in(const QString& folder) {
    QFileInfo nearest(folder);
    while (!nearest.exists() && nearest.path() != nearest.filePath()) {
        nearest.setFile(nearest.path());
    }
    return nearest.isDir() && nearest.isWritable();
}

QString unused_folder(const QString& wanted, const QStringList& taken) {
    auto folder = wanted;
    for (int number = 2; taken.contains(folder) || !is_unused(folder); ++number) {
        folder = wanted + '-' + QString::number(number);
    }
    return folder;
}

} // namespace

FolderField::FolderField()
    : edit_(named(new QLineEdit, "folder", tr("Folder for the results"))),
      remark_(named(plain_label(), "remark-folder")) {
    auto* choose = push_button("choose-folder", tr("Choose…"), this, [this] {
        choose_folder(this, tr("Folder for the results"), [this](const QString& path) { set_typed(path); });
    });
    edit_->setClearButtonEnabled(true);
    setToolTip(plain_tooltip(tr("The search writes its results file and its tables here. Unless you choose a folder, "
                                "a new one is made beside the spectra.")));
    arrange(this, QBoxLayout::TopToBottom,
            {heading(tr("4. Folder for the results")), row({{edit_, 1}, choose}), remark_});
    connect(edit_, &QLineEdit::textChanged, this, &FolderField::edited);
}

QString FolderField::results_in(const QString& folder) {
    return QDir(folder).filePath("results.peptail");
}

QString FolderField::typed() const {
    return QDir::fromNativeSeparators(edit_->text().trimmed());
}

void FolderField::set_typed(const QString& text) {
    edit_->setText(QDir::toNativeSeparators(text));
}

void FolderField::refresh(const QString& first_spectra, const QStringList& taken) {
    const QFileInfo first(first_spectra);
    const bool fits_beside = !first_spectra.isEmpty() && can_write_in(first.absolutePath());
    const QDir base(fits_beside ? first.absolutePath()
                                : QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    const auto offered =
        first_spectra.isEmpty() ? QString() : unused_folder(base.filePath(first.baseName() + "-peptail"), taken);
    const auto wanted = typed().startsWith("~/") ? QDir::home().filePath(typed().mid(2)) : typed();
    folder_ = wanted.isEmpty() ? offered : QDir::cleanPath(base.absoluteFilePath(wanted));
    edit_->setPlaceholderText(offered.isEmpty() ? tr("Beside the spectra") : QDir::toNativeSeparators(offered));

    const auto shown = QDir::toNativeSeparators(folder_);
    problem_.clear();
    QStringList remarks;
    if (taken.contains(folder_)) {
        problem_ = tr("Another search is writing into %1. Choose another folder.").arg(shown);
    } else if (!folder_.isEmpty() && !can_write_in(folder_)) {
        problem_ = tr("Nothing can be written into %1. Choose another folder.").arg(shown);
    } else if (!wanted.isEmpty()) {
        if (QDir::isRelativePath(typed())) {
            remarks << tr("That is %1.").arg(shown);
        }
        if (QFileInfo::exists(results_in(folder_))) {
            remarks << tr("It holds results, which a search would replace.");
        }
    }
    remark_->setText(problem_.isEmpty() ? sentences(remarks) : problem_);
    remark_->setForegroundRole(problem_.isEmpty() ? QPalette::Link : problem_role);
    remark_->setVisible(!remark_->text().isEmpty());
}

} // namespace peptail::ui
