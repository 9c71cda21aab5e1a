#pragma once

#include <QGroupBox>

#include <filesystem>
#include <vector>

class QListWidget;

namespace peptail::ui {

/// A list of input files, with buttons to add and remove them.
class FileListPanel : public QGroupBox {
    Q_OBJECT

public:
    FileListPanel(const QString& title, const QString& hint, const QString& filter, QWidget* parent = nullptr);

    /// A file that is listed already is not added again.
    void add(const QString& path);
    void clear();
    std::vector<std::filesystem::path> paths() const;

Q_SIGNALS:
    void changed();

private:
    QListWidget* list_;
};

} // namespace peptail::ui
