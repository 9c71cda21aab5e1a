#pragma once

#include "core/io/results_file.h"
#include "ui/models/hit_columns.h"

namespace peptail::ui {

/// The hits of one spectrum, the best first.
class HitsModel : public HitColumnsModel {
    Q_OBJECT

public:
    explicit HitsModel(QObject* parent = nullptr)
        : HitColumnsModel({Column::rank, Column::peptide, Column::e_value, Column::score, Column::charge,
                           Column::mass_error, Column::proteins, Column::q_value, Column::likelihood, Column::posterior,
                           Column::dpv, Column::descriptive, Column::pp, Column::confidence, Column::pp2,
                           Column::confidence2},
                          parent) {}

    void set_hits(std::shared_ptr<const ResultsFile> file, std::vector<Hit> hits) {
        beginResetModel();
        file_ = std::move(file);
        hits_ = std::move(hits);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(hits_.size());
    }

private:
    HitRow row(int number) const override { return {hits_[number], number + 1}; }
    const SearchResult& result() const override { return file_->result(); }

    std::shared_ptr<const ResultsFile> file_;
    std::vector<Hit> hits_;
};

} // namespace peptail::ui
