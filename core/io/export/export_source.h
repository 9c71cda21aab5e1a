#pragma once

#include "core/io/export/selection.h"
#include "core/io/results/results_file.h"

namespace peptail {

struct ExportedHit {
    const Hit& hit;
    int rank = 1;
};

/// What an export prints: a whole result, or a selection from it.
class ExportSource {
public:
    /// Both must outlive it.
    explicit ExportSource(const ResultsFile& file, const ExportSelection* selection = nullptr);

    const ResultsFile& file() const { return file_; }
    const SearchResult& result() const { return result_; }
    /// Null for the whole result.
    const ExportSelection* selection() const { return selection_; }
    /// For what cannot do without an FDR: the selection, or else what is accepted at the usual one.
    ExportSelection selected_or_accepted() const;

    const Hit& hit(HitId id) const { return result_.spectra[id.spectrum].matches.hits.at(id.rank - 1); }
    /// In the order of a table's rows.
    std::vector<HitId> hit_ids() const;
    /// By rank. `spectrum` is an index into SearchResult::spectra.
    std::vector<ExportedHit> hits_of(std::size_t spectrum) const;
    /// The same less the runners-up.
    std::vector<ExportedHit> leading_hits_of(std::size_t spectrum) const;
    std::vector<PeptideRow> peptides() const;
    std::vector<ProteinGroup> groups() const;

    /// For a format with room for one q-value. In a selection, it is the one that decided.
    std::optional<double> q_value(const auto& item) const {
        return selection_ != nullptr ? selection_->acceptance.q_value(item) : item.q_value;
    }

private:
    const ResultsFile& file_;
    const SearchResult& result_;
    const ExportSelection* selection_;
    std::vector<HitId> sorted_hits_; ///< Those of the selection
};

} // namespace peptail
