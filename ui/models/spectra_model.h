#pragma once

#include "core/io/results_file.h"
#include "ui/models/hit_columns.h"

#include <optional>

namespace peptail::ui {

/// A result's spectra, each with its best hit. It sorts and filters by itself, which a proxy does far more slowly.
class SpectraModel : public HitColumnsModel {
    Q_OBJECT

public:
    explicit SpectraModel(QObject* parent = nullptr);

    void set_file(std::shared_ptr<const ResultsFile> file);
    /// Shows the targets accepted at `fdr`, or without one, every spectrum. Of those, it keeps the ones whose peptide,
    /// proteins, ID or file holds `text`, in any case.
    void set_filter(std::optional<double> fdr, const QString& text);

    /// The row's place in SearchResult::spectra.
    std::size_t spectrum_at(int row) const { return rows_.at(row); }
    /// −1 if it is filtered out.
    int row_of(std::size_t spectrum) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    void sort(int section, Qt::SortOrder order) override;

private:
    HitRow row(int number) const override { return row_for(rows_[number]); }
    const SearchResult& result() const override { return file_->result(); }
    HitRow row_for(std::size_t spectrum) const;
    bool passes(const HitRow& row) const;
    void sort_rows();
    void rebuild();

    std::shared_ptr<const ResultsFile> file_;
    std::optional<double> fdr_;
    QString text_;
    Column sort_column_ = Column::e_value;
    Qt::SortOrder sort_order_ = Qt::AscendingOrder;
    std::vector<std::size_t> rows_;
};

} // namespace peptail::ui
