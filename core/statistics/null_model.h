#pragma once

#include "core/scoring/candidate_ladders.h"
#include "core/scoring/scorer.h"
#include "core/statistics/goodness.h"
#include "core/statistics/histogram.h"
#include "core/support/messages.h"

#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace peptail {

/// One spectrum at one charge, as a null model sees it.
struct NullSample {
    const Scorer& scorer; ///< Prepared with the spectrum
    CandidateLadders& ladders;
    Precursor precursor;
    std::span<const ScoredCandidate> candidates; ///< In order of mass; never empty
    bool rough = false; ///< Only the best hit's P-value need be close, so a model may save work
    /// A model that follows the score will be asked for the P-value of no lower one.
    float lowest_asked = -std::numeric_limits<float>::infinity();
};

/// The chance scores that were seen, beside those that a null model expects.
struct ScoreDistribution {
    std::string variable = Message::tr("Score"); ///< What the histogram counts
    std::string population;                      ///< Whose scores they are, in words
    std::string method;                          ///< How the model was got, in words
    Histogram histogram;
    /// LMpdf for each bin from `compared.first` on.
    std::vector<double> ln_model;
    BinRange compared; ///< The bins that the goodness is computed over
    int fitted_parameters = 0;
    bool slope_is_fitted = false; ///< The model was fitted to these very bins, so the goodness number is 1
    std::optional<Goodness> goodness;
    double goodness_cutoff = least_goodness;
    bool weighted = true; ///< By weighted_goodness_of_fit(), and not as RAId_DbS has it

    /// Computes the goodness over the bins that are compared.
    void test_goodness();

    /// Sets `compared` to the populated bins from `first` on, as long as the model expects `least_expected` scores
    /// in each, and computes the goodness over them.
    void compare_from(std::size_t first, double least_expected = 5);
    /// Sets and compares a model for the bins past that of `mean`, where a saddlepoint tail steps down from 1.
    void model_tail_above(double mean, const std::function<double(double)>& ln_tail);
    /// Sets and compares a model for the bins from the score `start` up, whose tail `ln_tail` falls at `rate`.
    void model_exponential_tail(double start, const std::function<double(double)>& ln_tail, double rate);
};

/// What a search records of one spectrum's null model.
struct NullSummary {
    std::string name; ///< The model really used, which may be a fallback
    std::optional<double> goodness;
    std::optional<double> correlation;
    std::optional<double> p_model;
    bool poor_fit = false;

    bool operator==(const NullSummary&) const = default;
};

/// Turns scores into P-values for one spectrum at a time. Each thread needs its own.
class NullModel {
public:
    virtual ~NullModel() = default;

    /// The other functions may be called while the sample's scorer and candidates stay as they are.
    virtual void fit(const NullSample& sample) = 0;
    /// ln of the chance that one random candidate does as well as this one.
    virtual double ln_p(const NullSample& sample, const ScoredCandidate& candidate) const = 0;
    /// Whether the P-value depends on the score alone. If not, many more of the best scores are given one.
    virtual bool follows_score() const { return true; }
    virtual NullSummary summary(const NullSample& sample, const ScoredCandidate& candidate) const = 0;
    /// For display: may take far longer than fit().
    virtual ScoreDistribution distribution(const NullSample& sample) const = 0;
    /// Where a peptide of this score stands on the axis of distribution().
    virtual double plotted_value(const NullSample& /*sample*/, const Peptide& /*peptide*/, double score) const {
        return score;
    }
};

/// The half-width in Da of the population on which RAId_DbS builds its histogram.
inline constexpr double histogram_reach = 3;

/// The sample's candidates together with all other peptides within ±3 Da.
CandidateRange histogram_population(const NullSample& sample);
/// The scores of that population, less the best candidate if the fitted `model` says that it is no chance hit.
std::vector<ScoredCandidate> chance_scores(const NullSample& sample, const NullModel& model);
std::string describe_population(std::size_t count);

} // namespace peptail
