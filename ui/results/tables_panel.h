#pragma once

#include <QWidget>

#include <array>
#include <optional>

class QComboBox;
class QLineEdit;
class QPushButton;
class QTabWidget;

namespace peptail::ui {

class Document;
class Inspection;
class TableView;

/// The linked tables of spectra, peptides and proteins, and their filters.
class TablesPanel : public QWidget {
    Q_OBJECT

public:
    TablesPanel(const Document& document, Inspection& inspection, QWidget* parent = nullptr);

    /// Takes up the document's new result.
    void start_over();
    /// Selects the spectrum, and drops any filter that hides it.
    void go_to_spectrum(std::size_t spectrum);
    void go_to_peptide(std::size_t peptide);
    void focus_filter();
    void focus_table();

    TableView& spectra() const { return *views_[0]; }
    /// Those of the selected rows of the table in front: for a peptide or a protein, its best.
    std::vector<std::size_t> selected_spectra() const;
    /// The protein group that the user chose, if the selected hit is one of its.
    std::optional<std::size_t> chosen_group() const { return group_; }

Q_SIGNALS:
    void protein_chosen();

private:
    enum class Show : std::uint8_t { targets, both, decoys, coeluted, poor_fits, accepted, rejected, noted };

    Show shown() const;
    bool keeps_kind(bool decoy) const;
    bool keeps_spectrum(std::size_t spectrum) const;
    /// The hit that a row stands for: in the co-eluted view the first such one that passes, and otherwise the best.
    std::size_t first_shown_hit(std::size_t spectrum) const;
    QString why_empty() const;
    /// The tables from `first_renewed` on have new items.
    void filter(int first_renewed = 3);
    void narrow(std::optional<std::size_t> peptide, std::optional<std::size_t> group);
    std::size_t best_peptide_of(std::size_t group) const;
    void follow_selection();

    const Document& document_;
    Inspection& inspection_;
    std::array<TableView*, 3> views_;
    QTabWidget* tabs_;
    QLineEdit* text_;
    QComboBox* show_;
    QPushButton* narrowing_;
    std::optional<std::size_t> only_peptide_;
    std::optional<std::size_t> only_group_;
    std::optional<std::size_t> group_;
};

} // namespace peptail::ui
