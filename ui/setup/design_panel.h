#pragma once

#include "core/quantification/design.h"

#include <QWidget>

#include <map>
#include <optional>

class QComboBox;
class QLabel;
class QTableWidget;
class QTableWidgetItem;

namespace peptail::ui {

/// The table that gives each run or channel its sample, fraction and condition. It is guessed from the file names until
/// the user edits or loads one.
class DesignPanel : public QWidget {
    Q_OBJECT

public:
    explicit DesignPanel(QWidget* parent = nullptr);

    void set_files(const std::vector<std::filesystem::path>& spectra);
    void load(const QString& path);
    /// Without rows, it goes back to guessing.
    void set_design(Design design);
    void take_over(const DesignPanel& old);
    /// A file with the table, for the setting design. Empty if the search would do the same without one.
    const QString& file() const { return file_; }
    /// What stops a search, or nothing.
    const QString& problem() const { return problem_; }

Q_SIGNALS:
    void changed();
    void failed(const QString& message);

private:
    /// Those that the user gave, or else the guess.
    std::vector<DesignRow> rows_of_run(Run run, const DesignRow& guess, bool is_one_sample) const;
    void fill_table();
    void take_edit(const QTableWidgetItem* edited);
    void paste();
    void check();
    void save();

    std::vector<Run> runs_;
    std::vector<DesignRow> rows_; ///< As shown, with the files' whole paths
    std::optional<Design> loaded_;
    std::map<std::string, std::vector<DesignRow>> edited_; ///< By file
    QString file_;
    QString problem_;
    QLabel* source_;
    QComboBox* kit_;
    QTableWidget* table_;
};

} // namespace peptail::ui
