#include "core/lessons/likelihood_checks.h"

#include "core/lessons/lesson_support.h"
#include "core/prediction/clean_spectrum.h"
#include "core/prediction/confidence.h"
#include "core/prediction/similarity_index.h"
#include "core/spectra/peak_filters.h"
#include "core/support/errors.h"
#include "core/support/even_sample.h"
#include "core/support/messages.h"
#include "core/support/tails.h"

#include <boost/math/distributions/binomial.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace peptail {
namespace {

constexpr std::size_t most_known_spectra = 300;
constexpr std::size_t most_called_spectra = 3000;
constexpr std::size_t most_candidates = 10; // As in the paper

/// The paper takes I for L, and Q for K.
std::string as_measured(const Hit& hit) {
    auto sequence = with_leucine(hit.peptide.sequence);
    std::ranges::replace(sequence, 'Q', 'K');
    return sequence;
}

/// The hit with the lowest E-value, which owes nothing to the likelihood, and then the others at its precursor.
std::vector<Hit> candidates_of(const ResultsFile& file, std::size_t spectrum) {
    auto hits = file.hits(spectrum);
    std::erase_if(hits, [](const Hit& hit) { return hit.coeluted; });
    std::ranges::stable_sort(hits, {}, &Hit::e_value);
    std::vector<Hit> candidates{hits.at(0)};
    for (const auto& hit : hits) {
        if (candidates.size() < most_candidates && hit.charge == hits[0].charge &&
            hit.precursor_mz == hits[0].precursor_mz && as_measured(hit) != as_measured(hits[0])) {
            candidates.push_back(hit);
        }
    }
    return candidates;
}

KnownSpectrum known_spectrum(const ResultsFile& file, std::size_t spectrum, std::span<const Hit> candidates) {
    const auto& result = file.outline();
    const auto instrument = result.instrument_of(result.spectra[spectrum]);
    const auto tolerance = instrument.fragment_tolerance;
    const auto& model = is_low_resolution(tolerance) ? result.fragment_model.cid : result.fragment_model.hcd;
    const auto precursor = result.spectra[spectrum].precursor(candidates[0]);
    KnownSpectrum known{.observed =
                            clean_observed(instrument.searched_peaks(file.spectrum(spectrum)), precursor, tolerance),
                        .model = model.emission[InstrumentModel::class_of(precursor.charge)],
                        .tolerance = tolerance};
    for (const auto& hit : candidates) {
        known.predicted.push_back(
            clean_theoretical(model.predictor.predict_peaks(hit.peptide, precursor), known.observed, tolerance));
    }
    return known;
}

struct Lead {
    std::size_t leader = 0;
    double margin = 0;
};

/// Of two or more values. A tie goes to the last, so that standing first never helps the right peptide.
Lead lead_of(std::span<const double> values) {
    std::vector<std::size_t> order(values.size());
    std::iota(order.rbegin(), order.rend(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return values[i]; });
    return {order[0], values[order[0]] - values[order[1]]};
}

/// Its margin is the log-odds of the posterior, which go on ranking where the posterior has rounded to 1.
Lead posterior_lead(std::span<const double> likelihoods) {
    const auto leader = lead_of(likelihoods).leader;
    double others = -std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < likelihoods.size(); ++i) {
        others = i == leader ? others : ln_sum(others, likelihoods[i]);
    }
    return {leader, likelihoods[leader] - others};
}

void add_calls(std::span<const Hit> candidates, LikelihoodMaterial& material) {
    std::vector<double> likelihoods;
    std::vector<double> similarities;
    std::vector<double> scores;
    for (const auto& hit : candidates) {
        if (!hit.likelihood || !hit.similarity_index) {
            return;
        }
        likelihoods.push_back(*hit.likelihood);
        similarities.push_back(*hit.similarity_index);
        scores.push_back(hit.score);
    }
    const std::array<Lead, measure_count> leads = {posterior_lead(likelihoods), lead_of(similarities), lead_of(scores),
                                                   Lead{0, -candidates[0].e_value}};
    for (std::size_t measure = 0; measure < measure_count; ++measure) {
        material.calls[measure].push_back({leads[measure].margin, candidates[leads[measure].leader].decoy});
    }
}

void require_known(std::size_t count) {
    require(count >= fewest_confident_hits,
            Message::tr("This takes {} confidently identified spectra, and the run has {} that suit.",
                        fewest_confident_hits, count));
}

Histogram empty_histogram(double highest, std::size_t bins) {
    return {.width = highest / static_cast<double>(bins), .counts = std::vector<std::uint32_t>(bins)};
}

void tally(Histogram& histogram, double value) {
    ++histogram.counts[std::min(static_cast<std::size_t>(value / histogram.width), histogram.counts.size() - 1)];
    ++histogram.total;
}

/// Fills in Fig. 3. The variance of a logit is 1 / (n p (1 − p)).
void fit_logits(const Histogram& predicted, const Histogram& emitted, EmissionCheck& check) {
    constexpr double bound = 0.01; // The paper's, which keeps a logit finite
    double weights = 0;
    double sum_x = 0;
    double sum_y = 0;
    double sum_xx = 0;
    double sum_xy = 0;
    for (std::size_t bin = 0; bin < predicted.counts.size(); ++bin) {
        if (const double count = predicted.counts[bin]; count > 0) {
            const double p = std::clamp(emitted.counts[bin] / count, bound, 1 - bound);
            const double x = predicted.centre(bin);
            const double y = std::log(p / (1 - p));
            const double weight = count * p * (1 - p);
            check.logits.add(x, y);
            check.peaks.push_back(predicted.counts[bin]);
            weights += weight;
            sum_x += weight * x;
            sum_y += weight * y;
            sum_xx += weight * x * x;
            sum_xy += weight * x * y;
        }
    }
    require(check.peaks.size() > 1, Message::tr("The predicted peaks are all equally strong."));
    check.slope = (sum_xy - sum_x * sum_y / weights) / (sum_xx - sum_x * sum_x / weights);
    check.line = sample_curve(
        check.logits.x.front(), check.logits.x.back(),
        [&](double x) { return sum_y / weights + check.slope * (x - sum_x / weights); }, 1);
}

} // namespace

LikelihoodMaterial gather_likelihood_material(const ResultsFile& file, const std::stop_token& stop) {
    const auto& result = file.outline();
    std::vector<std::size_t> confident;
    for (std::size_t index = 0; index < result.spectra.size(); ++index) {
        if (result.spectra[index].best().is_confident()) {
            confident.push_back(index);
        }
    }

    LikelihoodMaterial material;
    for (const auto index : even_sample(confident, most_known_spectra)) {
        throw_if_stopped(stop);
        if (const auto candidates = candidates_of(file, index); candidates[0].is_confident()) {
            material.known.push_back(known_spectrum(file, index, candidates));
        }
    }
    for (const auto index : even_positions(result.spectra.size(), result.has_decoys ? most_called_spectra : 0)) {
        throw_if_stopped(stop);
        if (const auto candidates = candidates_of(file, index); candidates.size() > 1) {
            add_calls(candidates, material);
        }
    }
    return material;
}

EmissionCheck check_emissions(std::span<const KnownSpectrum> known, double width) {
    require_known(known.size());
    float strongest_predicted = 1;
    float strongest_observed = 1;
    for (const auto& one : known) {
        for (const auto& peak : one.predicted[0]) {
            strongest_predicted = std::max(strongest_predicted, peak.intensity);
        }
        for (const auto& peak : one.observed) {
            strongest_observed = std::max(strongest_observed, peak.intensity);
        }
    }
    auto predicted = empty_histogram(strongest_predicted, 20);
    auto emitted = predicted;
    EmissionCheck check{.matched = empty_histogram(strongest_observed, 50)};
    check.unmatched = check.matched;
    for (const auto& one : known) {
        const auto has_partner = [&](const Peak& peak, std::span<const Peak> others) {
            return !peaks_near(others, peak.mz, width * one.tolerance.at(peak.mz)).empty();
        };
        for (const auto& peak : one.predicted[0]) {
            tally(predicted, peak.intensity);
            if (has_partner(peak, one.observed)) {
                tally(emitted, peak.intensity);
            }
        }
        for (const auto& peak : one.observed) {
            tally(has_partner(peak, one.predicted[0]) ? check.matched : check.unmatched, peak.intensity);
        }
        check.beta += one.model.beta / static_cast<double>(known.size());
    }
    fit_logits(predicted, emitted, check);
    return check;
}

PosteriorCheck check_posteriors(std::span<const KnownSpectrum> known, std::size_t peaks_kept) {
    // Most posteriors are near 0 or 1, so the ends have narrow bins of their own.
    constexpr std::array edges = {0.01, 0.2, 0.4, 0.6, 0.8, 0.99};
    PosteriorCheck check{.bins = std::vector<PosteriorBin>(edges.size() + 1)};
    for (const auto& one : known) {
        if (one.predicted.size() < 2) {
            continue;
        }
        const auto observed = keep_strongest(one.observed, peaks_kept);
        std::vector<double> likelihoods;
        std::vector<double> similarities;
        for (const auto& predicted : one.predicted) {
            likelihoods.push_back(match_likelihood(predicted, observed, one.model, one.tolerance).score);
            similarities.push_back(similarity_index(predicted, observed, one.tolerance));
        }
        const auto call_of = [](const Lead& lead) { return Call{lead.margin, lead.leader != 0}; };
        check.by_posterior.push_back(call_of(posterior_lead(likelihoods)));
        check.by_similarity.push_back(call_of(lead_of(similarities)));
        for (std::size_t i = 0; const double posterior : posterior_probabilities(likelihoods)) {
            auto& bin = check.bins[std::ranges::upper_bound(edges, posterior) - edges.begin()];
            ++bin.candidates;
            bin.right += i++ == 0 ? 1 : 0;
            bin.posterior += posterior;
        }
    }
    require_known(check.by_posterior.size());
    std::erase_if(check.bins, [](const PosteriorBin& bin) { return bin.candidates == 0; });
    for (auto& bin : check.bins) {
        const auto candidates = static_cast<double>(bin.candidates);
        const auto right = static_cast<double>(bin.right);
        bin.posterior /= candidates;
        bin.lowest = boost::math::binomial::find_lower_bound_on_p(candidates, right, 0.025);
        bin.highest = boost::math::binomial::find_upper_bound_on_p(candidates, right, 0.025);
    }
    return check;
}

Curve fdr_by_undetermined(std::vector<Call> calls, bool by_decoys) {
    std::ranges::sort(calls, {}, &Call::confidence);
    const auto all = static_cast<double>(calls.size());
    auto wrong = static_cast<double>(std::ranges::count_if(calls, &Call::wrong));
    Curve curve;
    for (std::size_t left_out = 0; left_out < calls.size(); ++left_out) {
        if (left_out == 0 || calls[left_out].confidence > calls[left_out - 1].confidence) {
            const double called = all - static_cast<double>(left_out);
            const double discoveries = by_decoys ? called - wrong : called;
            curve.add(static_cast<double>(left_out) / all, discoveries > wrong ? wrong / discoveries : 1);
        }
        wrong -= calls[left_out].wrong ? 1 : 0;
    }
    return curve;
}

} // namespace peptail
