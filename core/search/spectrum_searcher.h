#pragma once

#include "core/search/hit_maker.h"
#include "core/search/isomer_groups.h"
#include "core/search/query_scorer.h"
#include "core/search/shift_searcher.h"
#include "core/search/tag_filter.h"

#include <memory>
#include <optional>

namespace peptail {

/// Searches one spectrum at a time; fastest if they come in order of mass. Each thread needs its own.
class SpectrumSearcher {
public:
    explicit SpectrumSearcher(const SearchContext& context);

    /// Gives `top` hits, or as many as rescoring takes if that is more.
    SpectrumMatches search(const Spectrum& spectrum);
    /// Searches only at the charges that fall in the slice.
    void search(const Spectrum& spectrum, MassRange slice, Finalists& finalists);
    /// The same in two steps, so that the spectra of an open search can go through screen_queries() together.
    std::vector<ShiftQuery> shift_queries(const Spectrum& spectrum, MassRange slice);
    void search(const Spectrum& spectrum, MassRange slice, std::span<const ShiftQuery> screened, Finalists& finalists);
    /// Searches `left`, the peaks that a first hit does not explain, across the isolation window at one charge.
    /// It adds contenders only.
    void search_coeluted(const Spectrum& spectrum, std::span<const Peak> left, int charge, Finalists& finalists);
    /// Turns the contenders into hits on these peaks.
    void make_hits(std::span<const Peak> peaks, Finalists& finalists) { hit_maker_.make_hits(peaks, finalists); }
    [[deprecated("use search_coeluted()")]] void search_further(const Spectrum& spectrum, std::span<const Peak> left,
                                                                int charge, Finalists& finalists);

    /// Shows `visit` the spectrum's null model at one charge, as the search fits it; with `first`, the spectrum's best
    /// hit, that for a co-eluted peptide. False if the spectrum has no candidate at the charge.
    bool visit_null(const Spectrum& spectrum, int charge, const Hit* first,
                    const std::function<void(const NullSample&, const NullModel&)>& visit);
    /// The same for any of its precursors; or, if peptides are `taken_away`, for the next co-eluted one at its charge.
    bool visit_null(const Spectrum& spectrum, const Precursor& precursor, std::span<const Hit> taken_away,
                    const std::function<void(const NullSample&, const NullModel&)>& visit);
    /// The same for a hit of an open search that has a shift.
    bool visit_shift_null(const Spectrum& spectrum, const Precursor& precursor, int isotope_error,
                          const std::function<void(const NullSample&, const NullModel&)>& visit);
    /// The searched peaks that these hits leave, one after the other.
    std::vector<Peak> peaks_left(const Spectrum& spectrum, std::span<const Hit> taken_away) const;

private:
    using Contender = Finalists::Contender;

    bool follows_leads() const { return scorer_.screens() && settings_.score == "rank"; }
    /// Whether any candidate of a co-eluted query is worth a null model. Adds them to the leads, unless those are
    /// known.
    bool take_leads(const Query& query, const NullSample& sample, Leads& leads) const;
    /// Fits the query's null model, and adds its best candidates to the finalists.
    void score_candidates(std::span<const Peak> peaks, const Query& query, Finalists& finalists);
    void add_contenders(const NullSample& sample, std::span<const IsomerGroup> groups,
                        std::vector<Contender>& contenders) const;

    const SearchSettings& settings_;
    const PeptideIndex& index_;
    QueryScorer scorer_;
    std::unique_ptr<NullModel> null_model_;
    HitMaker hit_maker_;
    std::optional<TagFilter> tag_filter_;
    std::optional<ShiftSearcher> shifts_;
};

} // namespace peptail
