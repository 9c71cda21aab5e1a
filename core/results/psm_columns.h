#pragma once

#include "core/results/reviews.h"
#include "core/results/table_column.h"

namespace peptail {

/// A hit with all that its row may tell of.
struct PsmRow {
    const SearchResult& result;
    const SearchedSpectrum& spectrum;
    const Hit& hit;
    int rank = 1;
    const Review* review = nullptr;
};

/// A field of a hit or of a spectrum, as the results file keeps it.
template <class Owner>
struct StoredField {
    std::string name;
    CellType type = CellType::number;
    bool may_be_empty = false;
    std::function<Cell(const Owner&)> get;
    std::function<void(Owner&, const Cell&)> set;
};

/// The stage that fills a column.
enum class ColumnOwner : std::uint8_t { search, rescoring, fdr, coelution, quantification };
enum class Listing : std::uint8_t { always, with_reviews, never };

struct PsmColumn : TableColumn<PsmRow> {
    std::optional<StoredField<Hit>> hit_field; ///< A column with neither field is computed from others
    std::optional<StoredField<SearchedSpectrum>> spectrum_field;
    ColumnOwner owner = ColumnOwner::search;
    Listing listing = Listing::always; ///< In psms.tsv
};

/// In the order of psms.tsv. The results file, that table, the window and docs/columns.md are all made from it.
std::span<const PsmColumn> psm_columns();

/// Those that follow them in a table, like reporter_127N: one for each channel, if the result has reporter ions.
std::vector<PsmColumn> reporter_columns(const SearchResult& result);

/// Empties the hit's fields that a stage after the search has filled.
void clear_later_columns(Hit& hit);

} // namespace peptail
