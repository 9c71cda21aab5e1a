#include "core/io/export/export_source.h"

#include "core/io/results/tables.h"

#include <algorithm>

namespace peptail {

ExportSource::ExportSource(const ResultsFile& file, const ExportSelection* selection)
    : file_(file), result_(file.result()), selection_(selection) {
    if (selection != nullptr) {
        sorted_hits_ = selection->hits;
        std::ranges::sort(sorted_hits_);
    }
}

ExportSelection ExportSource::selected_or_accepted() const {
    return selection_ != nullptr ? *selection_ : select_accepted(result_, file_.reviews(), usual_fdr);
}

std::vector<HitId> ExportSource::hit_ids() const {
    if (selection_ != nullptr) {
        return selection_->hits;
    }
    std::vector<HitId> ids;
    for (std::size_t spectrum = 0; spectrum < result_.spectra.size(); ++spectrum) {
        for (int rank = 1; rank <= std::ssize(result_.listed_hits(result_.spectra[spectrum])); ++rank) {
            ids.push_back({spectrum, rank});
        }
    }
    return ids;
}

std::vector<ExportedHit> ExportSource::hits_of(std::size_t spectrum) const {
    std::vector<ExportedHit> hits;
    if (selection_ != nullptr) {
        for (const HitId id : std::ranges::equal_range(sorted_hits_, spectrum, {}, &HitId::spectrum)) {
            hits.push_back({hit(id), id.rank});
        }
    } else {
        for (int rank = 0; const Hit& listed : result_.listed_hits(result_.spectra[spectrum])) {
            hits.push_back({listed, ++rank});
        }
    }
    return hits;
}

std::vector<ExportedHit> ExportSource::leading_hits_of(std::size_t spectrum) const {
    auto hits = hits_of(spectrum);
    while (!hits.empty() && hits.back().rank > std::ssize(result_.spectra[spectrum].leading_hits())) {
        hits.pop_back();
    }
    return hits;
}

std::vector<PeptideRow> ExportSource::peptides() const {
    return selection_ != nullptr ? selection_->peptides : peptide_rows(result_);
}

std::vector<ProteinGroup> ExportSource::groups() const {
    return selection_ != nullptr ? selection_->groups : protein_groups(result_, peptides(), protein_table_fdr);
}

} // namespace peptail
