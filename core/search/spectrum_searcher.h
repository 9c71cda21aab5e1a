#pragma once

#include "core/scoring/terminal_tags.h"
#include "core/search/result.h"
#include "core/search/search_context.h"

#include <memory>
#include <optional>

namespace peptail {

/// Why one spectrum's E-values at one charge can be believed.
struct Explanation {
    ScoreDistribution distribution;
    std::vector<double> hit_positions; ///< Where the hits asked about stand on the distribution's axis
};

/// Searches one spectrum at a time; fastest if they come in order of mass. Each thread needs its own.
class SpectrumSearcher {
public:
    explicit SpectrumSearcher(const SearchContext& context);

    SpectrumMatches search(const Spectrum& spectrum);

    /// `hits` must be of this charge. Empty if the spectrum has no candidate at it.
    std::optional<Explanation> explain(const Spectrum& spectrum, int charge, std::span<const Hit> hits);

private:
    struct Finalist {
        ScoredCandidate scored;
        double ln_e; ///< ln P, until the candidates of all charges are counted
        std::uint64_t hash;
        Precursor precursor;
        NullSummary null_model;
    };

    std::vector<CandidateRange> candidate_ranges(double neutral_mass) const;
    /// Scores the candidates at one charge and fits the null model. Empty if there are none.
    std::optional<NullSample> take_up(std::span<const Peak> peaks, const Precursor& precursor);
    /// The sample's candidates that may be reported: all but those that the tag filter stops. Counts them in `size`.
    std::span<const ScoredCandidate> admit(std::span<const Peak> peaks, const NullSample& sample, EffectiveSize& size);
    void add_finalists(const NullSample& sample, std::span<const ScoredCandidate> admitted,
                       std::vector<Finalist>& finalists) const;
    /// `massmatrix_` must be prepared for the finalist's charge.
    Hit make_hit(const Finalist& finalist) const;

    const SearchSettings& settings_;
    const PeptideIndex& index_;
    std::unique_ptr<Scorer> scorer_;
    std::unique_ptr<NullModel> null_model_;
    CandidateLadders ladders_;
    MassMatrixScorer massmatrix_;
    std::optional<TerminalTags> tags_;
    std::optional<CandidateLadders> tag_ladders_; ///< Only if the scorer's own are not on the exact grid
    std::vector<ScoredCandidate> scored_;
    std::vector<ScoredCandidate> admitted_;
};

} // namespace peptail
