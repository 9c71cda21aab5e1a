#include "core/rescoring/match_evidence.h"

#include "core/annotation/precursor_peaks.h"
#include "core/prediction/clean_spectrum.h"
#include "core/prediction/likelihood_training.h"
#include "core/prediction/similarity_index.h"
#include "core/rescoring/predictor_adaptation.h"
#include "core/scoring/xcorr.h"
#include "core/support/errors.h"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_for.h>

#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <utility>

namespace peptail {
namespace {

constexpr std::size_t most_training_pairs = 500;

MatchEvidence describe_match(std::span<const Peak> theoretical, std::span<const Peak> observed,
                             const LikelihoodMatch& match, const EmissionModel& model) {
    const auto squares = [](std::span<const Peak> peaks) {
        return std::accumulate(peaks.begin(), peaks.end(), 1e-9,
                               [](double sum, Peak p) { return sum + p.intensity * p.intensity; });
    };
    MatchEvidence evidence{.fragment_error = 1};
    for (const auto& emission : match.emissions) {
        const double predicted = theoretical[emission.theoretical].intensity;
        evidence.similarity += predicted * observed[emission.observed].intensity;
        evidence.emitted_share += predicted * predicted;
        evidence.explained_share += std::pow(observed[emission.observed].intensity, 2);
        evidence.fragment_error += std::pow((emission.error - model.offset) / model.sigma, 2);
    }
    evidence.similarity /= std::sqrt(squares(theoretical) * squares(observed));
    evidence.emitted_share /= squares(theoretical);
    evidence.explained_share /= squares(observed);
    evidence.fragment_error /= static_cast<double>(match.emissions.size() + 1);
    return evidence;
}

} // namespace

MatchAssessor::MatchAssessor(SearchResult& result, const SpectralLibrary& library)
    : instruments_(result.instruments.empty() ? std::vector{result.settings.instrument()} : result.instruments),
      low_resolution_(result.fragment_model.cid), high_resolution_(result.fragment_model.hcd), library_(library) {}

std::vector<Peak> MatchAssessor::theoretical(const Hit& hit, const Precursor& precursor, std::span<const Peak> observed,
                                             Tolerance tolerance) const {
    const auto* listed = library_.find(hit.peptide, hit.charge);
    auto peaks = listed != nullptr ? theoretical_peaks(hit.peptide, precursor, *listed)
                                   : model_at(tolerance).predictor.predict_peaks(hit.peptide, precursor);
    return clean_theoretical(std::move(peaks), observed, tolerance);
}

void MatchAssessor::train(std::span<const SearchedSpectrum> spectra, const std::vector<std::size_t>& indices,
                          const PeakSource& peaks, const std::stop_token& stop) {
    // The model counts errors in units of the tolerance, so it is trained at the usual one.
    const auto tolerance_at = [&](std::size_t index) { return instrument_of(spectra[index]).fragment_tolerance; };
    auto by_width = indices;
    std::ranges::sort(by_width, {}, [&](std::size_t index) { return tolerance_at(index).at(1000); });
    const Tolerance tolerance = tolerance_at(by_width[by_width.size() / 2]);
    std::vector<SpectrumPair> pairs;
    for (std::size_t i = 0; i < indices.size(); i += indices.size() / most_training_pairs + 1) {
        throw_if_stopped(stop);
        const auto& one = spectra[indices[i]];
        const auto precursor = one.precursor(one.best());
        auto observed = clean_observed(peaks(indices[i]), precursor, tolerance);
        pairs.push_back({theoretical(one.best(), precursor, observed, tolerance), std::move(observed)});
    }
    const auto charge_class = InstrumentModel::class_of(spectra[indices[0]].best().charge);
    model_at(tolerance).emission[charge_class] = train_emission_model(pairs, tolerance);
}

std::vector<int> MatchAssessor::retrain(std::span<const SearchedSpectrum> spectra, const PeakSource& peaks,
                                        const std::stop_token& stop) {
    adapt_predictors(spectra, instruments_, peaks, low_resolution_.predictor, high_resolution_.predictor, stop);
    std::map<std::pair<std::size_t, bool>, std::vector<std::size_t>> confident; // By charge class and resolution
    for (std::size_t index = 0; index < spectra.size(); ++index) {
        if (const Hit& hit = spectra[index].best(); hit.e_value <= confident_e_value) {
            const bool low_resolution = is_low_resolution(instrument_of(spectra[index]).fragment_tolerance);
            confident[{InstrumentModel::class_of(hit.charge), low_resolution}].push_back(index);
        }
    }
    std::set<int> trained;
    for (const auto& [kind, indices] : confident) {
        if (indices.size() >= fewest_training_pairs) {
            train(spectra, indices, peaks, stop);
            trained.insert(static_cast<int>(kind.first) + 1);
        }
    }
    return {trained.begin(), trained.end()};
}

std::vector<MatchEvidence> MatchAssessor::assess_one(SearchedSpectrum& spectrum, std::span<const Peak> peaks,
                                                     XcorrScorer& xcorr) const {
    const Tolerance tolerance = instrument_of(spectrum).fragment_tolerance;
    auto& hits = spectrum.matches.hits;
    std::vector<MatchEvidence> evidence(hits.size());
    std::vector<double> scores(hits.size());
    std::vector<std::size_t> order(hits.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) { return std::pair(hits[i].charge, hits[i].precursor_mz); });
    std::vector<Peak> fragments;
    std::vector<Peak> observed;
    Precursor prepared{.charge = 0};
    for (const auto i : order) {
        auto& hit = hits[i];
        const auto precursor = spectrum.precursor(hit);
        if (precursor.charge != prepared.charge || precursor.mz != prepared.mz) {
            prepared = precursor;
            if (auto left = without_precursor(peaks, precursor, tolerance); left != fragments) {
                fragments = std::move(left);
                observed = clean_observed(peaks, precursor, tolerance);
            }
            xcorr.prepare(peaks, precursor);
        }
        const auto& emission = model_at(tolerance).emission[InstrumentModel::class_of(hit.charge)];
        const auto predicted = theoretical(hit, precursor, observed, tolerance);
        const auto match = match_likelihood(predicted, observed, emission, tolerance);
        scores[i] = match.score;
        evidence[i] = describe_match(predicted, observed, match, emission);
        evidence[i].xcorr = xcorr.evaluate(hit.peptide);
        hit.similarity_index = similarity_index(predicted, observed, tolerance);
    }
    const auto posteriors = posterior_probabilities(scores);
    for (std::size_t i = 0; i < hits.size(); ++i) {
        hits[i].likelihood = scores[i];
        hits[i].posterior = posteriors[i];
    }
    return evidence;
}

std::vector<std::vector<MatchEvidence>>
MatchAssessor::assess(std::span<SearchedSpectrum> spectra, const PeakSource& peaks, const std::stop_token& stop) const {
    std::map<const Instrument*, std::vector<std::size_t>> by_instrument;
    for (std::size_t index = 0; index < spectra.size(); ++index) {
        if (!spectra[index].matches.hits.empty()) {
            by_instrument[&instrument_of(spectra[index])].push_back(index);
        }
    }
    std::vector<std::vector<MatchEvidence>> evidence(spectra.size());
    for (const auto& entry : by_instrument) {
        const auto& indices = entry.second;
        tbb::enumerable_thread_specific<XcorrScorer> xcorr(entry.first->fragment_tolerance,
                                                           entry.first->precursor_tolerance);
        tbb::parallel_for(std::size_t{0}, indices.size(), [&](std::size_t i) {
            throw_if_stopped(stop);
            evidence[indices[i]] = assess_one(spectra[indices[i]], peaks(indices[i]), xcorr.local());
        });
    }
    return evidence;
}

} // namespace peptail
