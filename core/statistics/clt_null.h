#pragma once

#include "core/statistics/null_model.h"
#include "core/statistics/skewed_pdf.h"

#include <optional>

namespace peptail {

/// RAId_DbS's Eq. 2, as a logarithm: the chance of a weighted count of `count` or more among `ions` ions.
double ln_p_of_count(double count, int ions, double mean_count, double neutral_mass);

/// RAId_DbS's null model for Rscore: Eq. 17 fitted to the histogram of database peptides, with Eq. 23. A spectrum
/// that matches too little, or whose histogram cannot be fitted, falls back on Eq. 2.
class CltNull : public NullModel {
public:
    void fit(const NullSample& sample) override;
    double ln_p(const NullSample& sample, const ScoredCandidate& candidate) const override;
    bool follows_score() const override { return pdf_.has_value(); }
    NullSummary summary() const override;
    ScoreDistribution distribution(const NullSample& sample) const override;
    double plotted_value(const NullSample& sample, const Peptide& peptide, double score) const override;

private:
    void fit_histogram();
    ScoreDistribution count_distribution(const NullSample& sample) const;

    std::vector<ScoredCandidate> scores_;
    std::vector<ScoredCandidate> counts_; ///< The same peptides, with c for a score
    double mean_count_ = 0;
    std::optional<SkewedPdf> pdf_; ///< Empty under Eq. 2
    ScoreDistribution fitted_;
};

} // namespace peptail
