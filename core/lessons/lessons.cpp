#include "core/lessons/lessons.h"

#include "core/lessons/lesson_support.h"
#include "core/prediction/clean_spectrum.h"
#include "core/scoring/hyperscore.h"
#include "core/spectra/peak_filters.h"
#include "core/statistics/clt/skewed_pdf.h"
#include "core/support/messages.h"

#include <boost/math/distributions/negative_binomial.hpp>
#include <boost/math/distributions/poisson.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace peptail {
namespace {

MassMatrixScores massmatrix_scores(std::span<const Peak> peaks, const Precursor& precursor, const Peptide& peptide,
                                   Tolerance tolerance) {
    MassMatrixScorer scorer(tolerance);
    scorer.prepare(peaks, precursor);
    return scorer.evaluate(peptide);
}

Curve density_over(const Histogram& histogram, const GaussianTail& gaussian) {
    return sample_curve(histogram.origin - histogram.width, histogram.edge(histogram.counts.size()),
                        [&](double x) { return gaussian.density(x); });
}

} // namespace

std::size_t teaching_spectrum(const SearchResult& result) {
    std::vector<std::size_t> indices(result.spectra.size());
    std::iota(indices.begin(), indices.end(), 0);
    std::ranges::stable_sort(indices, {}, [&](std::size_t index) {
        return std::pair(result.spectra[index].best().decoy, result.spectra[index].best().e_value);
    });
    indices.resize(indices.size() / 10 + 1);
    return std::ranges::max(indices, {}, [&](std::size_t index) { return result.spectra[index].matches.candidates; });
}

LessonMaterial gather_lesson_material(ResultInspector& inspector, std::size_t spectrum) {
    const auto& result = inspector.file().outline();
    const auto instrument = result.instrument_of(result.spectra[spectrum]);
    const auto tolerance = instrument.fragment_tolerance;
    LessonMaterial material{.peaks = instrument.searched_peaks(inspector.file().spectrum(spectrum)),
                            .precursor = result.spectra[spectrum].precursor(result.spectra[spectrum].best()),
                            .tolerance = tolerance,
                            .hits = inspector.file().hits(spectrum),
                            .model =
                                is_low_resolution(tolerance) ? result.fragment_model.cid : result.fragment_model.hcd,
                            .has_decoys = result.has_decoys};
    const auto method = inspector.own_method();
    auto extremes = inspector.explain(spectrum, {method.score, "evd"}, material.hits, 0);
    auto statistics = inspector.explain(spectrum, method, material.hits, 0);
    require(statistics && extremes && !material.peaks.empty(),
            Message::tr("This spectrum has no candidates to learn from."));
    material.statistics = std::move(*statistics);
    material.random_scores = std::move(extremes->random_scores);
    for (const auto& searched : result.spectra) {
        material.run.push_back({searched.best().e_value, searched.best().decoy});
    }
    std::ranges::sort(material.run, {}, &Competitor::e_value);
    return material;
}

ScoringExperiment try_scoring(const LessonMaterial& material, int swaps, std::size_t peaks_kept) {
    const ChargedPeptide tried{with_swaps(material.hits[0].peptide, swaps), material.precursor.charge};
    const auto peaks = keep_strongest(material.peaks, peaks_kept);
    HyperscoreScorer scorer(material.tolerance);
    scorer.prepare(peaks, material.precursor);
    return {annotate(peaks, {&tried, 1}, material.precursor.activation, material.tolerance,
                     {.charges = material.precursor.charge > 2 ? std::set{1, 2, 3} : std::set{1}}),
            score_peptide(scorer, tried.peptide),
            massmatrix_scores(peaks, material.precursor, tried.peptide, material.tolerance).pp,
            massmatrix_scores(material.peaks, material.precursor, tried.peptide, material.tolerance).pp};
}

SkewnessExperiment try_skewness(const LessonMaterial& material, int terms, double match_chance) {
    constexpr double draws = 50'000;
    const float weakest = std::ranges::min(material.peaks, {}, &Peak::intensity).intensity;
    std::vector<float> values;
    std::ranges::transform(material.peaks, std::back_inserter(values),
                           [&](const Peak& peak) { return std::log(peak.intensity / weakest); });
    Random random(1);
    std::vector<float> means(static_cast<std::size_t>(draws));
    for (auto& mean : means) {
        for (int term = 0; term < terms; ++term) {
            if (random.uniform() < match_chance) {
                mean += values[random.below(static_cast<std::uint32_t>(values.size()))];
            }
        }
        mean /= static_cast<float>(terms);
    }
    const double centre = std::reduce(means.begin(), means.end(), 0.0) / draws;
    const auto moment = [&](int order) {
        return std::accumulate(means.begin(), means.end(), 0.0,
                               [&](double sum, float mean) { return sum + std::pow(mean - centre, order) / draws; });
    };
    const GaussianTail gaussian{centre, std::sqrt(moment(2))};
    require(gaussian.deviation > 1e-6, Message::tr("This spectrum's peaks are all equally strong."));
    const double far = centre + 3 * gaussian.deviation;
    SkewnessExperiment experiment{
        .histogram = histogram_of(means),
        .skewness = moment(3) / std::pow(gaussian.deviation, 3),
        .beyond_three_sigma =
            static_cast<double>(std::ranges::count_if(means, [&](float mean) { return mean > far; })) / draws,
        .gaussian_beyond_three_sigma = std::exp(gaussian.ln_tail(far))};
    const auto& histogram = experiment.histogram;
    experiment.gaussian = density_over(histogram, gaussian);
    if (const auto bins = histogram.populated_from(histogram.mode()); bins.size() >= 6) {
        std::vector<double> centres;
        for (auto bin = bins.first; bin < bins.last; ++bin) {
            centres.push_back(histogram.centre(bin));
        }
        const auto pdf = fit_skewed_pdf(centres, histogram.ln_densities(bins), centres.front());
        experiment.skewed = sample_curve(centres.front(), histogram.edge(histogram.counts.size()),
                                         [&](double x) { return std::exp(pdf.ln_density(x)); });
    }
    return experiment;
}

ScoreDistribution try_goodness(const LessonMaterial& material, double tilt, double bend) {
    auto distribution = material.statistics.distribution;
    require(distribution.goodness.has_value(),
            Message::tr("This spectrum's histogram has too few filled bins. Select another."));
    const auto bins = distribution.compared.size();
    const double top = distribution.ln_model.front();
    distribution.ln_model.resize(bins);
    for (std::size_t i = 0; i < bins; ++i) {
        const double along = static_cast<double>(i) / static_cast<double>(bins - 1);
        distribution.ln_model[i] = top + tilt * (distribution.ln_model[i] - top) + bend * std::pow(2 * along - 1, 2);
    }
    distribution.slope_is_fitted = false;
    distribution.test_goodness();
    require(distribution.goodness.has_value(), Message::tr("This model is flat, so it cannot be compared."));
    return distribution;
}

DatabaseExperiment try_database_size(const LessonMaterial& material, double factor) {
    const auto& statistics = material.statistics;
    require(statistics.ln_p.has_value(), Message::tr("This spectrum's model does not reach its hit. Select another."));
    DatabaseExperiment experiment{.candidates = statistics.trials * factor, .p_value = std::exp(*statistics.ln_p)};
    experiment.e_value = experiment.p_value * experiment.candidates;
    experiment.database_p = database_p_value(experiment.e_value);
    for (std::size_t i = 0; i < statistics.ln_tail.x.size(); ++i) {
        const double score = statistics.ln_tail.x[i];
        experiment.p_values.add(score, std::exp(statistics.ln_tail.y[i]));
        experiment.e_values.add(score, experiment.p_values.y.back() * experiment.candidates);
        if (!experiment.score_needed && experiment.e_values.y.back() <= 0.01) {
            experiment.score_needed = score;
        }
    }
    return experiment;
}

ExtremesExperiment try_extremes(const LessonMaterial& material, std::size_t bin_size) {
    require(material.random_scores.size() >= 3 * bin_size,
            Message::tr("There are too few random peptides for such bins."));
    ExtremesExperiment experiment{deal_maxima(material.random_scores, bin_size)};
    const auto& fit = experiment.maxima.fit;
    const auto gaussian = fit_gaussian(experiment.maxima.histogram);
    require(fit.lambda > 0 && gaussian, Message::tr("The best scores of these bins are all alike."));
    experiment.gaussian = density_over(experiment.maxima.histogram, *gaussian);
    const double ln_p = -fit.lambda * (material.hits[0].score - fit.location) - std::log(static_cast<double>(bin_size));
    experiment.e_value = material.statistics.e_value(std::min(0.0, ln_p));
    return experiment;
}

AccuracyExperiment try_accuracy(const LessonMaterial& material, double width, double drift) {
    auto peaks = material.peaks;
    for (auto& peak : peaks) {
        peak.mz += drift * material.tolerance.at(peak.mz);
    }
    const auto scores_of = [&](const Peptide& peptide) {
        const auto at = [&](double multiple) {
            return massmatrix_scores(peaks, material.precursor, peptide,
                                     {material.tolerance.value * multiple, material.tolerance.ppm});
        };
        AccuracyExperiment::Scores scores{.chosen = at(width)};
        for (int step = -40; step <= 20; ++step) {
            const double multiple = std::pow(10, step / 20.0);
            const auto both = at(multiple);
            scores.pp.add(multiple * material.tolerance.value, both.pp);
            scores.pp2.add(multiple * material.tolerance.value, both.pp2);
        }
        return scores;
    };
    return {scores_of(material.hits[0].peptide), scores_of(with_swaps(material.hits[0].peptide, 100))};
}

PosteriorExperiment try_posteriors(const LessonMaterial& material, std::size_t peaks_kept, double first_prior) {
    PosteriorExperiment experiment;
    for (const auto& hit : material.hits) {
        if (hit.coeluted || experiment.peptides.size() == 10) {
            continue;
        }
        const Precursor precursor{material.precursor.mz, hit.charge, material.precursor.activation};
        const auto cleaned = clean_observed(material.peaks, precursor, material.tolerance);
        const auto predicted = clean_theoretical(material.model.predictor.predict_peaks(hit.peptide, precursor),
                                                 cleaned, material.tolerance);
        const auto& emission = material.model.emission[InstrumentModel::class_of(hit.charge)];
        experiment.likelihoods.push_back(
            match_likelihood(predicted, keep_strongest(cleaned, peaks_kept), emission, material.tolerance).score);
        experiment.peptides.push_back(hit.peptide.sequence);
    }
    auto weighted = experiment.likelihoods;
    weighted.at(0) += std::log(first_prior);
    experiment.posteriors = posterior_probabilities(weighted);
    return experiment;
}

FdrExperiment try_fdr(const LessonMaterial& material, double cutoff, double bias) {
    constexpr double outside = 0.025; // Of a 95% range, on either side
    const auto& run = material.run;
    std::vector<std::size_t> decoys_before{0};
    for (const auto& hit : run) {
        decoys_before.push_back(decoys_before.back() + (hit.decoy ? 1 : 0));
    }
    const auto passing = [&](double e_value) {
        return static_cast<std::size_t>(std::ranges::upper_bound(run, e_value / bias, {}, &Competitor::e_value) -
                                        run.begin());
    };
    const auto promised = [&](double e_value) {
        return static_cast<double>(run.size()) * database_p_value(e_value) * (material.has_decoys ? 0.5 : 1);
    };
    FdrExperiment experiment;
    for (int step = -120; step <= 20; ++step) {
        const double e_value = std::pow(10, step / 20.0);
        const auto count = passing(e_value);
        experiment.targets.add(e_value, static_cast<double>(count - decoys_before[count]));
        experiment.decoys.add(e_value, static_cast<double>(decoys_before[count]));
        experiment.expected.add(e_value, promised(e_value));
        const boost::math::poisson count_by_chance(promised(e_value));
        experiment.fewest_expected.add(e_value, quantile(count_by_chance, outside));
        experiment.most_expected.add(e_value, quantile(count_by_chance, 1 - outside));
    }
    experiment.decoys_passed = decoys_before[passing(cutoff)];
    experiment.accepted = passing(cutoff) - experiment.decoys_passed;
    if (const auto targets = static_cast<double>(experiment.accepted); targets > 0) {
        experiment.decoy_fdr = std::min(1.0, static_cast<double>(experiment.decoys_passed + 1) / targets);
        experiment.promised_fdr = std::min(1.0, promised(cutoff) / targets);
        // A wrong hit is a target or a decoy by the toss of a coin. These are the targets before the next decoy.
        const boost::math::negative_binomial false_targets(static_cast<double>(experiment.decoys_passed + 1), 0.5);
        experiment.lowest_decoy_fdr = std::min(1.0, quantile(false_targets, outside) / targets);
        experiment.highest_decoy_fdr = std::min(1.0, quantile(false_targets, 1 - outside) / targets);
    }
    return experiment;
}

} // namespace peptail
