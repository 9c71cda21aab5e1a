#pragma once

#include "core/scoring/terminal_tags.h"
#include "core/search/result.h"
#include "core/search/search_context.h"

#include <array>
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

    /// Gives `top` hits, or as many as rescoring takes if that is more.
    SpectrumMatches search(const Spectrum& spectrum);

    /// Searches `left`, the peaks that the `first` hit does not explain, across the isolation window at each of
    /// `charges`. Near copies of the first are left out.
    SpectrumMatches search_further(const Spectrum& spectrum, std::span<const Peak> left, const Hit& first,
                                   std::span<const int> charges);

    /// `hits` must be of this charge. If they are co-eluted ones, `first` is the spectrum's best hit.
    /// Empty if the spectrum has no candidate at the charge.
    std::optional<Explanation> explain(const Spectrum& spectrum, int charge, std::span<const Hit> hits,
                                       const Hit* first = nullptr);

private:
    /// One charge of a spectrum, and where its candidates are.
    struct Query {
        Precursor precursor;
        std::vector<CandidateRange> ranges; ///< Disjoint and ascending
        bool further = false;
    };
    struct Finalist {
        ScoredCandidate scored;
        double ln_e; ///< ln P, until the candidates of all charges are counted
        std::uint64_t hash;
        Precursor precursor;
        NullSummary null_model;
    };

    Query own_query(const Spectrum& spectrum, int charge) const;
    Query further_query(const Spectrum& spectrum, int charge) const;
    SpectrumMatches best_hits(std::span<const Peak> peaks, std::span<const Query> queries);
    /// Each charge has its own, so that they do not push each other's blocks out.
    CandidateLadders& ladders_for(int charge);
    /// Scores the candidates at one charge. Empty if there are none.
    std::optional<NullSample> take_up(std::span<const Peak> peaks, const Query& query);
    /// The sample's candidates that may be reported: all but those that the tag filter stops. Counts them in `size`.
    std::span<const ScoredCandidate> admit(std::span<const Peak> peaks, const Query& query, const NullSample& sample,
                                           EffectiveSize& size);
    void add_finalists(const NullSample& sample, std::span<const ScoredCandidate> admitted,
                       std::vector<Finalist>& finalists) const;
    /// `massmatrix_` must be prepared for the finalist's charge.
    Hit make_hit(const Finalist& finalist) const;

    const SearchSettings& settings_;
    const PeptideIndex& index_;
    std::size_t hit_count_;
    std::unique_ptr<Scorer> scorer_;
    std::unique_ptr<NullModel> null_model_;
    std::array<std::optional<CandidateLadders>, 5> ladders_;
    MassMatrixScorer massmatrix_;
    std::optional<TerminalTags> tags_;
    std::optional<CandidateLadders> tag_ladders_; ///< Only if the scorer's own are not on the exact grid
    std::vector<ScoredCandidate> scored_;
    std::vector<ScoredCandidate> admitted_;
};

} // namespace peptail
