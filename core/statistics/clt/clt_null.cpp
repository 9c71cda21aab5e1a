#include "core/statistics/clt/clt_null.h"

#include "core/scoring/rscore.h"
#include "core/support/messages.h"
#include "core/support/tails.h"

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

std::vector<double> ln_intensities(const RscoreScorer& scorer) {
    std::vector<double> values;
    std::ranges::transform(scorer.peaks(), std::back_inserter(values),
                           [](const Peak& peak) { return std::log(peak.intensity); });
    return values;
}

/// The paper's [c] + 1, except that a whole c, as unweighted scoring gives, counts itself in.
int whole_count(double count) {
    return static_cast<int>(std::ceil(count - 1e-4));
}

} // namespace

double ln_p_of_count(double count, int ions, double mean_count, double neutral_mass) {
    constexpr double mean_residue_mass = 110; // Da
    const double effective_length = neutral_mass / mean_residue_mass;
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
    for (const auto& scored : counts_) {
        mean_count_ += scored.score / static_cast<double>(counts_.size());
    }
    const double pairs = rscore(sample).ion_count(2) / 2.0;
    mean_count_ /= pairs;
    // At high resolution, Eq. 17 gives far too many false hits if further fragment charges alone lift ⟨c⟩ past 2.
    matches_too_little_ = mean_count_ * (rscore(sample).low_resolution() ? pairs : 1) <= least_mean_count;
    fits_.clear();
    if (matches_too_little_) {
        return;
    }
    if (!options_.fixed_n) {
        add_fit(sample, scores_, 0);
        return;
    }
    std::map<int, std::vector<ScoredCandidate>> by_length;
    for (const auto& scored : scores_) {
        by_length[sample.ladders.index().span(scored.candidate).length].push_back(scored);
    }
    for (const auto& [length, scored] : by_length) {
        add_fit(sample, scored, length);
    }
}

void CltNull::add_fit(const NullSample& sample, std::span<const ScoredCandidate> scored, int length) {
    ScoreDistribution fitted{.histogram = make_histogram(scored),
                             .fitted_parameters = options_.fixed_n ? 1 : 3,
                             .slope_is_fitted = !options_.fixed_n,
                             .weighted = false};
    const auto& histogram = fitted.histogram;
    const auto bins = histogram.populated_from(histogram.mode());
    if (bins.size() < fewest_bins) {
        return;
    }
    std::vector<double> centres;
    for (auto bin = bins.first; bin < bins.last; ++bin) {
        centres.push_back(histogram.centre(bin));
    }
    const auto ln_data = histogram.ln_densities(bins);
    const auto pdf = options_.fixed_n
                         ? fit_fixed_n_pdf(centres, ln_data, centres.front(), ln_intensities(rscore(sample)),
                                           rscore(sample).ion_count(length))
                         : fit_skewed_pdf(centres, ln_data, centres.front());
    for (auto bin = bins.first; bin < histogram.counts.size(); ++bin) {
        fitted.ln_model.push_back(pdf.ln_density(histogram.centre(bin)));
    }
    fitted.compare_from(bins.first, 0);
    if (pdf.gamma > 0 && fitted.goodness) {
        fits_.emplace(length, Fit{pdf, std::move(fitted)});
    }
}

const CltNull::Fit* CltNull::fit_of(const NullSample& sample, Candidate candidate) const {
    const auto found = fits_.find(options_.fixed_n ? sample.ladders.index().span(candidate).length : 0);
    return found == fits_.end() ? nullptr : &found->second;
}

const CltNull::Fit* CltNull::shown_fit(const NullSample& sample) const {
    return fit_of(sample, std::ranges::max(sample.candidates, {}, &ScoredCandidate::score).candidate);
}

double CltNull::ln_p(const NullSample& sample, const ScoredCandidate& candidate) const {
    if (const Fit* fit = fit_of(sample, candidate.candidate)) {
        return ln_p_given_model(fit->pdf.ln_tail(candidate.score), fit->distribution.goodness->p_model);
    }
    const auto counted = std::ranges::lower_bound(counts_, candidate.candidate, {}, &ScoredCandidate::candidate);
    const int length = sample.ladders.index().span(candidate.candidate).length;
    return ln_p_of_count(counted->score, rscore(sample).ion_count(length), mean_count_,
                         sample.precursor.neutral_mass());
}

bool CltNull::follows_score() const {
    return fits_.contains(0);
}

NullSummary CltNull::summary(const NullSample& sample, const ScoredCandidate& candidate) const {
    const Fit* fit = fit_of(sample, candidate.candidate);
    if (fit == nullptr) {
        return {"binomial"};
    }
    const auto& figures = *fit->distribution.goodness;
    return {"clt", figures.goodness, figures.r, figures.p_model, figures.goodness < options_.goodness_cutoff};
}

ScoreDistribution CltNull::distribution(const NullSample& sample) const {
    const Fit* fit = shown_fit(sample);
    auto result = fit != nullptr ? fit->distribution : count_distribution(sample);
    result.population = describe_population(result.histogram.total);
    result.goodness_cutoff = options_.goodness_cutoff;
    if (fit != nullptr && options_.fixed_n) {
        result.population = Message::tr("{}, of the best-scoring one's length", result.population);
        result.method = Message::tr("RAId_DbS Eq. 17, with β = {:.3g} and γ = {:.3g} from the peaks", fit->pdf.beta,
                                    fit->pdf.gamma);
    } else if (fit != nullptr) {
        result.method =
            Message::tr("RAId_DbS Eq. 17, with β = {:.3g} and γ = {:.3g} fitted", fit->pdf.beta, fit->pdf.gamma);
    }
    return result;
}

ScoreDistribution CltNull::count_distribution(const NullSample& sample) const {
    auto whole = counts_;
    std::map<int, double> length_shares;
    for (auto& count : whole) {
        count.score = static_cast<float>(whole_count(count.score));
        length_shares[sample.ladders.index().span(count.candidate).length] += 1 / static_cast<double>(whole.size());
    }
    ScoreDistribution result{
        .variable = Message::tr("Weighted count of matched ions"),
        .method =
            matches_too_little_
                ? Message::tr(
                      "RAId_DbS Eq. 2, a cautious binomial, since a peptide matches too few ions on average for Eq. 17")
                : Message::tr("RAId_DbS Eq. 2, a cautious binomial, since Eq. 17 cannot be fitted to this histogram"),
        .histogram = make_histogram(whole, -0.5, 1),
        .fitted_parameters = 1,
        .weighted = false};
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
    if (shown_fit(sample) != nullptr) {
        return score;
    }
    BlockScores counts{};
    rscore(sample).weighted_counts(ladder_of(peptide, sample.scorer.grid()), counts);
    return whole_count(counts[0]);
}

} // namespace peptail
