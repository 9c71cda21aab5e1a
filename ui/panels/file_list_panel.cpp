#include "ui/panels/file_list_panel.h"

#include "ui/file_dialogs.h"
#include "ui/text.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

#include <algorithm>

namespace peptail::ui {

FileListPanel::FileListPanel(const QString& title, const QString& hint, const QString& filter, QWidget* parent)
    : QGroupBox(title, parent), list_(new QListWidget) {
    auto* add_button = new QPushButton(tr("Add…"));
    auto* remove_button = new QPushButton(tr("Remove"));
    add_button->setObjectName("add");
    remove_button->setObjectName("remove");
    remove_button->setEnabled(false);
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setAccessibleName(title);
    auto* layout = new QGridLayout(this);
    layout->addWidget(list_, 0, 0, 1, 3);
    layout->addWidget(new QLabel(hint), 1, 0);
    layout->addWidget(add_button, 1, 1);
    layout->addWidget(remove_button, 1, 2);
    layout->setColumnStretch(0, 1);

    connect(add_button, &QPushButton::clicked, this, [this, title, filter] {
        choose_files(this, title, filter, [this](const QStringList& paths) {
            for (const auto& path : paths) {
                add(path);
            }
        });
    });
    connect(remove_button, &QPushButton::clicked, this, [this] {
        qDeleteAll(list_->selectedItems());
        Q_EMIT changed();
    });
    connect(list_, &QListWidget::itemSelectionChanged, this,
            [this, remove_button] { remove_button->setEnabled(!list_->selectedItems().isEmpty()); });
}

void FileListPanel::add(const QString& path) {
    const QFileInfo file(path);
    if (std::ranges::count(paths(), to_path(file.absoluteFilePath())) == 0) {
        auto* item = new QListWidgetItem(file.fileName(), list_);
        item->setData(Qt::UserRole, file.absoluteFilePath());
        item->setToolTip(plain_tooltip(file.absoluteFilePath()));
        Q_EMIT changed();
    }
}

void FileListPanel::clear() {
    list_->clear();
    Q_EMIT changed();
}

std::vector<std::filesystem::path> FileListPanel::paths() const {
    std::vector<std::filesystem::path> paths;
    paths.reserve(list_->count());
    for (int row = 0; row < list_->count(); ++row) {
        paths.push_back(to_path(list_->item(row)->data(Qt::UserRole).toString()));
    }
    return paths;
}

} // namespace peptail::ui
