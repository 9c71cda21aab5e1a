#include "ui/models/spectra_model.h"

#include "ui/text.h"

#include <algorithm>
#include <array>
#include <optional>

namespace peptail::ui {

using enum Column;

SpectraModel::SpectraModel(QObject* parent)
    : HitColumnsModel({peptide, e_value, q_value, charge, proteins, coeluted, error_probability, score, mass_error,
                       soric_q_value, spectrum, file},
                      parent) {}

void SpectraModel::set_file(std::shared_ptr<const ResultsFile> file) {
    beginResetModel();
    file_ = std::move(file);
    rebuild();
    endResetModel();
}

void SpectraModel::set_filter(std::optional<double> fdr, const QString& text) {
    beginResetModel();
    fdr_ = fdr;
    text_ = text.trimmed();
    rebuild();
    endResetModel();
}

int SpectraModel::row_of(std::size_t spectrum) const {
    const auto found = std::ranges::find(rows_, spectrum);
    return found == rows_.end() ? -1 : static_cast<int>(found - rows_.begin());
}

int SpectraModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

void SpectraModel::sort(int section, Qt::SortOrder order) {
    if (section < 0) {
        return;
    }
    beginResetModel();
    sort_column_ = column(section);
    sort_order_ = order;
    sort_rows();
    endResetModel();
}

HitRow SpectraModel::row_for(std::size_t spectrum) const {
    const auto& searched = result().spectra[spectrum];
    return {searched.best(), 1, &searched};
}

bool SpectraModel::passes(const HitRow& row) const {
    const auto holds = [&](const std::string& cell) { return to_qt(cell).contains(text_, Qt::CaseInsensitive); };
    return (!fdr_ || row.hit.accepted(*fdr_)) &&
           (text_.isEmpty() || holds(row.hit.peptide.sequence) ||
            std::ranges::any_of(std::array{peptide, proteins, coeluted, spectrum, file},
                                [&](Column one) { return holds(text(row, one)); }));
}

void SpectraModel::sort_rows() {
    std::vector<std::tuple<double, std::string, std::size_t>> keys;
    keys.reserve(rows_.size());
    for (const auto place : rows_) {
        // Spectra sort in the order they were read, which puts scan 9 before scan 10.
        const auto value = sort_column_ == spectrum ? static_cast<double>(place) : number(row_for(place), sort_column_);
        keys.emplace_back(value.value_or(0), value ? std::string() : text(row_for(place), sort_column_), place);
    }
    std::ranges::sort(keys);
    std::ranges::transform(keys, rows_.begin(), [](const auto& key) { return std::get<2>(key); });
    if (sort_order_ == Qt::DescendingOrder) {
        std::ranges::reverse(rows_);
    }
}

void SpectraModel::rebuild() {
    rows_.clear();
    for (std::size_t place = 0; file_ && place < result().spectra.size(); ++place) {
        if (passes(row_for(place))) {
            rows_.push_back(place);
        }
    }
    sort_rows();
}

} // namespace peptail::ui
