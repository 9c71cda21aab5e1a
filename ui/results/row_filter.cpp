#include "ui/results/row_filter.h"

#include "core/database/contaminants.h"

namespace peptail::ui {
namespace {

class RowKeeper {
public:
    RowKeeper(const ResultTables& tables, const RowFilter& filter)
        : tables_(tables), filter_(filter), has_psm_(tables.peptides.size()) {}

    KeptRows keep(const Reviews& reviews) {
        KeptRows kept{filter_.is_of_verdicts() ? reviewed_psms(reviews) : passing_psms()};
        for (std::size_t row = 0; row < kept.psms.size(); ++row) {
            const auto [spectrum, rank] = tables_.psm(row);
            const auto peptide = tables_.peptide_in(spectrum, rank - 1);
            if (kept.psms[row] && peptide) {
                has_psm_[*peptide] = true;
            }
            kept.psms[row] = kept.psms[row] && is_within_narrowing(peptide);
        }
        kept.peptides = peptides();
        kept.groups = groups();
        return kept;
    }

private:
    using Show = RowFilter::Show;

    /// These filters are about hits. They leave the peptides and proteins that have such a hit.
    bool goes_by_psms() const { return filter_.show >= Show::coeluted || filter_.only_shifts; }

    bool keeps_kind(bool decoy) const {
        return filter_.show == Show::both || filter_.is_of_verdicts() || decoy == (filter_.show == Show::decoys);
    }

    bool keeps_shift(const Hit& hit) const {
        const auto& range = filter_.only_shifts;
        return !range || (hit.shifted && hit.mass_shift >= range->lowest && hit.mass_shift <= range->highest);
    }

    bool is_within_narrowing(std::optional<std::size_t> peptide) const {
        if (filter_.only_peptide) {
            return peptide == filter_.only_peptide;
        }
        return !filter_.only_group || (peptide && tables_.belongs(*peptide, *filter_.only_group));
    }

    std::vector<bool> passing_psms() const {
        std::vector<bool> kept(tables_.psm_count());
        for (std::size_t row = 0; row < kept.size(); ++row) {
            const Hit& hit = tables_.psm_hit(row);
            kept[row] = tables_.acceptance.passes(hit, filter_.fdr) && keeps_kind(hit.decoy) &&
                        (filter_.show != Show::coeluted || hit.coeluted) &&
                        (filter_.show != Show::poor_fits || hit.null_model.poor_fit) && keeps_shift(hit);
        }
        return kept;
    }

    /// At any FDR, so that no verdict is hidden.
    std::vector<bool> reviewed_psms(const Reviews& reviews) const {
        std::vector<bool> kept(tables_.psm_count());
        const auto verdict = filter_.show == Show::accepted ? Verdict::accepted : Verdict::rejected;
        for (const auto& [hit, review] : reviews) {
            if (filter_.show == Show::noted ? !review.note.empty() : review.verdict == verdict) {
                kept[tables_.psm_row(hit)] = true;
            }
        }
        return kept;
    }

    std::vector<bool> peptides() const {
        std::vector<bool> kept(tables_.peptides.size());
        for (std::size_t peptide = 0; peptide < kept.size(); ++peptide) {
            const auto& row = tables_.peptides[peptide];
            kept[peptide] = keeps_kind(row.best->decoy) &&
                            (!filter_.only_group || tables_.belongs(peptide, *filter_.only_group)) &&
                            (goes_by_psms() ? has_psm_[peptide] : tables_.acceptance.passes(row, filter_.fdr));
        }
        return kept;
    }

    bool keeps_contamination(const ProteinGroup& group) const {
        using enum RowFilter::Contaminants;
        return filter_.contaminants == with ||
               is_contaminant(*tables_.result().database, group.proteins) == (filter_.contaminants == only);
    }

    std::vector<bool> groups() const {
        std::vector<bool> has_peptide(goes_by_psms() ? tables_.result().database->proteins().size() : 0);
        for (std::size_t peptide = 0; goes_by_psms() && peptide < has_psm_.size(); ++peptide) {
            for (const auto protein : tables_.peptides[peptide].best->proteins) {
                has_peptide[protein] = has_peptide[protein] || has_psm_[peptide];
            }
        }
        std::vector<bool> kept;
        for (const auto& group : tables_.groups) {
            const bool passes =
                goes_by_psms() ? has_peptide[group.proteins.front()] : tables_.acceptance.passes(group, filter_.fdr);
            kept.push_back(passes && keeps_kind(group.decoy) && keeps_contamination(group) &&
                           std::cmp_greater_equal(group.peptides, filter_.fewest_peptides));
        }
        return kept;
    }

    const ResultTables& tables_;
    const RowFilter& filter_;
    std::vector<bool> has_psm_; ///< For each peptide, before any narrowing
};

} // namespace

KeptRows keep_rows(const ResultTables& tables, const Reviews& reviews, const RowFilter& filter) {
    return RowKeeper(tables, filter).keep(reviews);
}

} // namespace peptail::ui
