#include "core/statistics/clt_null.h"

#include "core/scoring/rscore.h"
#include "core/statistics/tails.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace peptail {
namespace {

constexpr double least_mean_count = 2;
constexpr std::size_t fewest_bins = 6;

const RscoreScorer& rscore(const NullSample& sample) {
    return dynamic_cast<const RscoreScorer&>(sample.scorer);
}

/// The paper's [c] + 1, except that a whole c, as unweighted scoring gives, counts itself in.
int whole_count(double count) {
    return static_cast<int>(std::ceil(count - 1e-4));
}

} // namespace

double ln_p_of_count(double count, int ions, double mean_count, double neutral_mass) {
    const double effective_length = neutral_mass / 110;
    return ln_binomial_tail(ions, whole_count(count), mean_count / effective_length);
}

void CltNull::fit(const NullSample& sample) {
    const auto population = histogram_population(sample);
    scores_.clear();
    counts_.clear();
    sample.ladders.score(population, sample.scorer, scores_);
    sample.ladders.measure(
        population, [&scorer = rscore(sample)](auto& block, auto& counts) { scorer.weighted_counts(block, counts); },
        counts_);
    mean_count_ = 0;
    for (const auto& one : counts_) {
        mean_count_ += one.score / static_cast<double>(counts_.size());
    }
    pdf_.reset();
    if (mean_count_ > least_mean_count) {
        fit_histogram();
    }
}

void CltNull::fit_histogram() {
    fitted_ = {.histogram = make_histogram(scores_), .fitted_parameters = 3, .slope_is_fitted = true};
    const auto& histogram = fitted_.histogram;
    const auto bins = histogram.populated_from(histogram.mode());
    if (bins.size() < fewest_bins) {
        return;
    }
    std::vector<double> centres;
    for (auto bin = bins.first; bin < bins.last; ++bin) {
        centres.push_back(histogram.centre(bin));
    }
    const auto pdf = fit_skewed_pdf(centres, histogram.ln_densities(bins), centres.front());
    for (auto bin = bins.first; bin < histogram.counts.size(); ++bin) {
        fitted_.ln_model.push_back(pdf.ln_density(histogram.centre(bin)));
    }
    fitted_.compare_from(bins.first, 0);
    if (pdf.gamma > 0 && fitted_.goodness) {
        pdf_ = pdf;
    }
}

double CltNull::ln_p(const NullSample& sample, const ScoredCandidate& candidate) const {
    if (pdf_) {
        return ln_p_given_model(pdf_->ln_tail(candidate.score), fitted_.goodness->p_model);
    }
    const auto counted = std::ranges::lower_bound(counts_, candidate.candidate, {}, &ScoredCandidate::candidate);
    const int length = sample.ladders.index().span(candidate.candidate).length;
    return ln_p_of_count(counted->score, rscore(sample).ion_count(length), mean_count_,
                         sample.precursor.neutral_mass());
}

NullSummary CltNull::summary() const {
    if (!pdf_) {
        return {"binomial"};
    }
    const auto& fit = *fitted_.goodness;
    return {"clt", fit.goodness, fit.r, fit.p_model, fit.goodness < least_goodness};
}

ScoreDistribution CltNull::distribution(const NullSample& sample) const {
    auto result = pdf_ ? fitted_ : count_distribution(sample);
    result.population = describe_population(scores_.size());
    if (pdf_) {
        result.method = fmt::format("RAId_DbS Eq. 17, fitted: β = {:.3g}, γ = {:.3g}", pdf_->beta, pdf_->gamma);
    }
    return result;
}

ScoreDistribution CltNull::count_distribution(const NullSample& sample) const {
    auto whole = counts_;
    std::map<int, double> length_shares;
    for (auto& one : whole) {
        one.score = static_cast<float>(whole_count(one.score));
        length_shares[sample.ladders.index().span(one.candidate).length] += 1 / static_cast<double>(whole.size());
    }
    ScoreDistribution result{
        .variable = "Weighted count of matched ions",
        .method = fmt::format("RAId_DbS Eq. 2, a cautious binomial, since {}",
                              mean_count_ > least_mean_count
                                  ? "the histogram has too few bins for Eq. 17"
                                  : fmt::format("a peptide matches only {:.2f} ions on average", mean_count_)),
        .histogram = make_histogram(whole, -0.5, 1),
        .fitted_parameters = 1};
    const auto tail = [&](std::size_t count) {
        double sum = 0;
        for (const auto& [length, share] : length_shares) {
            sum += share * std::exp(ln_p_of_count(static_cast<double>(count), rscore(sample).ion_count(length),
                                                  mean_count_, sample.precursor.neutral_mass()));
        }
        return sum;
    };
    for (std::size_t count = 0; count < result.histogram.counts.size(); ++count) {
        result.ln_model.push_back(std::log(std::max(tail(count) - tail(count + 1), 1e-300)));
    }
    result.compare_from(0, 1);
    return result;
}

double CltNull::plotted_value(const NullSample& sample, const Peptide& peptide, double score) const {
    if (pdf_) {
        return score;
    }
    BlockScores counts{};
    rscore(sample).weighted_counts(ladder_of(peptide, sample.scorer.grid()), counts);
    return whole_count(counts[0]);
}

} // namespace peptail
