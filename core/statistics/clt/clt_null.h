#pragma once

#include "core/statistics/clt/skewed_pdf.h"
#include "core/statistics/null_model.h"

#include <map>

namespace peptail {

/// RAId_DbS's Eq. 2, as a logarithm: the chance of a weighted count of `count` or more among `ions` ions.
double ln_p_of_count(double count, int ions, double mean_count, double neutral_mass);

struct CltOptions {
    /// As in Fig. 1A: each number of ions has its own histogram, β and γ come from the peaks, and only C is fitted.
    bool fixed_n = false;
    double goodness_cutoff = least_goodness;
};

/// RAId_DbS's null model for Rscore: Eq. 17 fitted to the histogram of database peptides, with Eq. 23. A spectrum
/// that matches too little, or whose histogram cannot be fitted, falls back on Eq. 2.
class CltNull : public NullModel {
public:
    explicit CltNull(CltOptions options = {}) : options_(options) {}

    void fit(const NullSample& sample) override;
    double ln_p(const NullSample& sample, const ScoredCandidate& candidate) const override;
    bool follows_score() const override;
    NullSummary summary(const NullSample& sample, const ScoredCandidate& candidate) const override;
    /// Under the fixed-n fit, that of the best-scoring candidate's length.
    ScoreDistribution distribution(const NullSample& sample) const override;
    double plotted_value(const NullSample& sample, const Peptide& peptide, double score) const override;

private:
    struct Fit {
        SkewedPdf pdf;
        ScoreDistribution distribution; ///< With a goodness
    };

    void add_fit(const NullSample& sample, std::span<const ScoredCandidate> scored, int length);
    /// Null under Eq. 2.
    const Fit* fit_of(const NullSample& sample, Candidate candidate) const;
    const Fit* shown_fit(const NullSample& sample) const;
    ScoreDistribution count_distribution(const NullSample& sample) const;

    CltOptions options_;
    std::vector<ScoredCandidate> scores_;
    std::vector<ScoredCandidate> counts_; ///< The same peptides, with c for a score
    double mean_count_ = 0; ///< ⟨c⟩ for each pair of ion series, as the paper has only b and y at one charge
    bool matches_too_little_ = false;
    std::map<int, Fit> fits_; ///< By peptide length; the three-parameter fit, for all lengths, is under 0
};

} // namespace peptail
