#pragma once

#include "core/scoring/fragment_screen.h"
#include "core/search/finalists.h"
#include "core/settings/search_context.h"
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
    /// Searches `left`, the peaks that a first hit does not explain, across the isolation window at one charge.
    /// It adds contenders only.
    void search_further(const Spectrum& spectrum, std::span<const Peak> left, int charge, Finalists& finalists);
    /// Turns the contenders into hits on these peaks.
    void make_hits(std::span<const Peak> peaks, Finalists& finalists);

    /// Shows `visit` the spectrum's null model at one charge, as the search fits it; with `first`, the spectrum's best
    /// hit, that for a co-eluted peptide. False if the spectrum has no candidate at the charge.
    bool visit_null(const Spectrum& spectrum, int charge, const Hit* first,
                    const std::function<void(const NullSample&, const NullModel&)>& visit);

private:
    using Contender = Finalists::Contender;

    void contend(std::span<const Peak> peaks, const Query& query, Finalists& finalists);
    /// Scores the candidates at one charge, or for a wide further query the most promising. Empty if there are none.
    std::optional<NullSample> take_up(std::span<const Peak> peaks, const Query& query, std::size_t& counted);
    void add_contenders(const NullSample& sample, std::span<const ScoredCandidate> admitted,
                        std::vector<Contender>& contenders) const;
    /// Without its E-value. `massmatrix_` must be prepared for the contender's charge.
    Hit make_hit(const Contender& contender) const;

    const SearchSettings& settings_;
    const PeptideIndex& index_;
    std::unique_ptr<Scorer> scorer_;
    std::unique_ptr<NullModel> null_model_;
    CandidateLadders ladders_;
    FragmentScreen screen_;
    MassMatrixScorer massmatrix_;
    std::optional<TagFilter> tag_filter_;
    std::vector<ScoredCandidate> scored_;
};

} // namespace peptail
