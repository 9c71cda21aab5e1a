#pragma once

#include "core/io/export/selection.h"
#include "ui/results/row_filter.h"

#include <QWidget>

#include <array>
#include <optional>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;
class QTabWidget;

namespace peptail::ui {

class Document;
class Inspection;
class TableView;

/// The linked tables of PSMs, peptides and proteins, and their filters.
class TablesPanel : public QWidget {
    Q_OBJECT

public:
    TablesPanel(const Document& document, Inspection& inspection, QWidget* parent = nullptr);

    /// Takes up the document's new result.
    void start_over();
    void select(std::optional<HitId> hit);
    /// Selects the hit, and drops any filter of the tables' own that hides it.
    void go_to_hit(HitId hit);
    /// Brings the peptides to the front, with this one selected.
    void show_peptide(std::size_t peptide);
    /// Lists the co-eluted peptides, and selects that of the clearest chimeric spectrum.
    void show_chimeric();
    /// Lists the hits with a mass shift in this range.
    void show_shifts(ShiftRange range);
    void focus_filter();
    void focus_table();

    TableView& psms() const { return *views_[0]; }
    /// Those of the selected rows of the table in front: for a peptide or a protein, its best.
    std::vector<HitId> selected_hits() const;
    /// What the three tables list, in their order.
    ShownRows shown_rows() const;
    /// The protein group of the selected hit: the one that the user chose, if it has several.
    std::optional<std::size_t> chosen_group() const { return group_; }
    bool shows_proteins() const;

Q_SIGNALS:
    /// Another group is chosen, or another table is in front.
    void protein_changed();
    void chimeric_shown();

private:
    enum Table : std::uint8_t { psms_table, peptides_table, proteins_table, no_table };

    QWidget* make_column_button();
    QWidget* make_proteins_page();
    void follow_controls();
    RowFilter row_filter() const;
    QString why_empty(Table table) const;
    /// The tables from `first_renewed` on have new items. Those before `first_filtered` are left as they are.
    void filter(Table first_renewed = no_table, Table first_filtered = psms_table);
    void show_narrowing();
    void keep_a_row_selected();
    void let_go_of_tables();
    void take_new_groups();
    void narrow(std::optional<std::size_t> peptide, std::optional<std::size_t> group);
    void choose_group(std::size_t group);
    HitId best_hit_of_group(std::size_t group) const;
    void follow_selection();

    const Document& document_;
    Inspection& inspection_;
    std::array<TableView*, 3> views_;
    QTabWidget* tabs_;
    QLineEdit* text_;
    QComboBox* show_;
    QSpinBox* fewest_peptides_;
    QComboBox* contaminants_;
    QPushButton* narrowing_;
    QPushButton* chimeric_;
    QLabel* rejected_;
    std::optional<HitId> selected_;
    std::optional<std::size_t> only_peptide_;
    std::optional<std::size_t> only_group_;
    std::optional<ShiftRange> only_shifts_;
    std::optional<std::size_t> group_;
    std::shared_ptr<const ResultTables> closed_; ///< What those three refer to, while the tables are replaced
};

} // namespace peptail::ui
