#pragma once

#include "core/search/result.h"

#include <QAbstractTableModel>

#include <optional>
#include <span>

namespace peptail::ui {

enum class Column : std::uint8_t {
    rank,
    peptide,
    e_value,
    q_value,
    score,
    charge,
    mass_error,
    proteins,
    spectrum,
    file,
    soric_q_value,
    dpv,
    descriptive,
    pp,
    pp2,
    confidence,
    confidence2,
    error_probability,
    likelihood,
    posterior,
    coeluted
};

/// One row of a table of hits.
struct HitRow {
    const Hit& hit;
    int rank = 1;
    const SearchedSpectrum* spectrum = nullptr; ///< Needed for the spectrum and file columns
};

/// A table of hits. It knows how each column looks and sorts; a subclass says which hit is in which row.
class HitColumnsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Column column(int section) const { return columns_.at(section); }

protected:
    HitColumnsModel(std::vector<Column> columns, QObject* parent);

    virtual HitRow row(int number) const = 0;
    virtual const SearchResult& result() const = 0;

    /// The value of a numeric column; empty for a column of text, and infinite for an empty cell.
    static std::optional<double> number(const HitRow& row, Column column);
    std::string text(const HitRow& row, Column column) const;

private:
    QString display(const HitRow& row, Column column) const;
    QString tooltip(const HitRow& row, Column column) const;

    std::vector<Column> columns_;
};

} // namespace peptail::ui
