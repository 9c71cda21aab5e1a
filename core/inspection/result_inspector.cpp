#include "core/inspection/result_inspector.h"

#include "core/annotation/unexplained_peaks.h"
#include "core/prediction/spectrum_fit.h"
#include "core/search/hit_precursor.h"
#include "core/search/query.h"
#include "core/settings/methods.h"
#include "core/spectra/centroiding.h"
#include "core/statistics/evd/evd_null.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>
#include <utility>

namespace peptail {
namespace {

void predict(const SearchResult& result, const Spectrum& spectrum, std::span<const Peak> peaks, Tolerance tolerance,
             AnnotatedPeptide& annotated) {
    const auto& model = is_low_resolution(tolerance) ? result.fragment_model.cid : result.fragment_model.hcd;
    const auto sites = model.predictor.predict(annotated.peptide, annotated.charge);
    const Precursor precursor{spectrum.precursor_mz, annotated.charge, spectrum.activation};
    annotated.predicted = model.predictor.predict_peaks(annotated.peptide, precursor);
    if (annotated.predicted.empty() || peaks.empty()) {
        return;
    }
    const float strongest = std::ranges::max(annotated.predicted, {}, &Peak::intensity).intensity;
    for (auto& peak : annotated.predicted) {
        peak.intensity /= strongest;
    }
    if (spectrum.activation == Activation::collision) {
        const LabelledSpectrum example{.spectrum = {.precursor_mz = spectrum.precursor_mz,
                                                    .charges = {annotated.charge},
                                                    .peaks = {peaks.begin(), peaks.end()}},
                                       .peptide = annotated.peptide};
        annotated.similarity = spectral_angle(sites, observe_ions(example, tolerance));
    }
}

void add_fit(AnnotatedSpectrum& annotated, Tolerance tolerance) {
    std::vector<std::vector<Peak>> predicted;
    std::ranges::transform(annotated.peptides, std::back_inserter(predicted), &AnnotatedPeptide::predicted);
    auto fit = fit_spectrum(annotated.peaks, predicted, tolerance);
    for (std::size_t i = 0; i < predicted.size(); ++i) {
        annotated.peptides[i].fitted = std::move(fit.taken[i]);
        annotated.peptides[i].fitted_share = fit.shares[i];
    }
}

/// Gives each peptide the nearest envelope that it fits within the precursor tolerance.
void add_survey(AnnotatedSpectrum& annotated, const Spectrum& spectrum, const SearchSettings& settings) {
    annotated.survey = spectrum.survey;
    annotated.isolation_window = isolation_window(spectrum);
    annotated.seconds = spectrum.retention_seconds;
    const auto& envelopes = annotated.survey.precursors;
    for (auto& peptide : annotated.peptides) {
        const double mass = neutral_mass(peptide.peptide) * (1 + settings.precursor_offset * 1e-6);
        double least_error = std::min(settings.precursor_tolerance.at(mass), isotope_spacing / 10);
        for (std::size_t i = 0; i < envelopes.size(); ++i) {
            const double error = std::abs(neutral_mass_of(envelopes[i].mz, envelopes[i].charge) - mass);
            if (envelopes[i].charge == peptide.charge && error <= least_error) {
                least_error = error;
                peptide.envelope = i;
            }
        }
    }
}

/// A thin slice of the masses that has this precursor and no other.
MassRange slice_at(const Precursor& precursor) {
    return {precursor.neutral_mass(), std::nextafter(precursor.neutral_mass(), MassRange().heaviest)};
}

/// Gives a typed peptide the precursor and the isotope error at which a search would have tried it, if there are any.
void fit_precursor(Hit& hit, const Spectrum& spectrum, const SearchSettings& settings) {
    const double mass = neutral_mass(hit.peptide);
    double least_error = settings.precursor_tolerance.at(mass) / mass * 1e6;
    auto precursors = precursors_to_try(spectrum, settings);
    precursors.push_back({spectrum.precursor_mz, hit.charge, spectrum.activation}); // The charge may be typed too.
    for (const auto& precursor : precursors) {
        Hit tried;
        set_precursor(tried, precursor, settings, mass);
        const double error = std::abs(tried.mass_error_ppm - settings.precursor_offset);
        if (precursor.charge == hit.charge && error < least_error) {
            least_error = error;
            set_precursor(hit, precursor, settings, mass);
        }
    }
}

/// The peptides that had been taken out of the spectrum when this hit was found.
std::span<const Hit> found_before(const SearchedSpectrum& spectrum, const Hit& hit) {
    const auto leading = spectrum.leading_hits();
    const auto own = std::ranges::find(leading, hit.peptide, &Hit::peptide);
    return hit.coeluted ? leading.first(own - leading.begin()) : leading.first(0);
}

/// Whether the histogram counts scores, and not the matched ions of a fallback model.
bool counts_scores(const ScoreDistribution& distribution) {
    return distribution.variable == ScoreDistribution().variable;
}

double ln_p_of(const NullSample& sample, const NullModel& model, double score) {
    auto candidate = std::ranges::max(sample.candidates, {}, &ScoredCandidate::score);
    candidate.score = static_cast<float>(score);
    return model.ln_p(sample, candidate);
}

Curve tail_of(const NullSample& sample, const NullModel& model, const HitStatistics& statistics) {
    const auto& distribution = statistics.distribution;
    const auto& histogram = distribution.histogram;
    if (counts_scores(distribution)) {
        const double high = std::max(histogram.edge(histogram.counts.size()), std::ranges::max(statistics.positions));
        const double low = std::min(histogram.origin, std::ranges::min(statistics.positions));
        const double margin = (high - low) / 10;
        return sample_curve(
            low - margin, high + margin, [&](double score) { return ln_p_of(sample, model, score); }, 300);
    }
    Curve tail;
    double sum = 0;
    for (auto i = distribution.ln_model.size(); i-- > 0;) {
        sum += std::exp(distribution.ln_model[i]) * histogram.width;
        tail.add(histogram.centre(distribution.compared.first + i), std::log(std::min(sum, 1.0)));
    }
    std::ranges::reverse(tail.x);
    std::ranges::reverse(tail.y);
    return tail;
}

} // namespace

std::vector<Method> all_methods() {
    std::vector<Method> methods;
    for (const auto& score : score_names()) {
        for (const auto& null_model : null_models_of(score)) {
            methods.push_back({score, null_model});
        }
    }
    return methods;
}

AnnotatedSpectrum annotate(const ResultsFile& file, std::size_t spectrum, std::span<const ChargedPeptide> peptides,
                           const AnnotationOptions& options) {
    const auto& result = file.outline();
    const auto settings = result.settings.with(result.instrument_of(result.spectra.at(spectrum)));
    const auto tolerance = settings.fragment_tolerance;
    auto stored = file.spectrum(spectrum);
    const auto precursor = [&](int charge) { return Precursor{stored.precursor_mz, charge, stored.activation}; };
    auto peaks = options.view == PeakView::raw ? stored.peaks : settings.searched_peaks(stored);
    if (options.taken_away) {
        peaks = unexplained_peaks(peaks, options.taken_away->peptide, precursor(options.taken_away->charge), tolerance);
    }
    if (options.view == PeakView::filtered) {
        peaks = filter_raid_peaks(peaks, precursor(peptides.empty() ? 2 : peptides[0].charge), tolerance,
                                  settings.rscore.intensity_cutoff);
    }
    auto annotated = annotate(std::move(peaks), peptides, stored.activation, tolerance, options.ions);
    if (options.rival && peptides.size() == 1) {
        const std::array isomer{ChargedPeptide{*options.rival, peptides[0].charge}};
        auto rival = annotate(annotated.peaks, isomer, stored.activation, tolerance, options.ions);
        mark_deciding_ions(annotated.peptides[0], rival.peptides[0]);
        mark_deciding_ions(rival.peptides[0], annotated.peptides[0]);
        annotated.rival = std::make_shared<AnnotatedSpectrum>(std::move(rival));
    }
    for (auto& peptide : annotated.peptides) {
        predict(result, stored, annotated.peaks, tolerance, peptide);
    }
    add_fit(annotated, tolerance);
    add_survey(annotated, stored, settings);
    if (options.view == PeakView::profile && (stored.mode == PeakMode::profile || looks_like_profile(stored.peaks))) {
        annotated.profile = std::move(stored.peaks);
    }
    return annotated;
}

struct ResultInspector::Digest {
    std::mutex mutex;
    std::shared_ptr<const PeptideSpace> space;
    std::shared_ptr<const PeptideIndex> whole; ///< Null if it is too large
};

ResultInspector::ResultInspector(std::shared_ptr<const ResultsFile> file, std::stop_token stop)
    : file_(std::move(file)), stop_(std::move(stop)), digest_(std::make_shared<Digest>()) {}

std::shared_ptr<ResultInspector> ResultInspector::sibling() const {
    auto other = std::make_shared<ResultInspector>(file_, stop_);
    other->digest_ = digest_;
    return other;
}

Method ResultInspector::own_method() const {
    return {file_->outline().settings.score, file_->outline().settings.null_model};
}

std::shared_ptr<const PeptideIndex> ResultInspector::index_for(const SearchSettings& settings, const Spectrum& spectrum,
                                                               const Precursor& precursor) {
    if (const std::scoped_lock lock(digest_->mutex); !digest_->space) {
        auto space = std::make_shared<const PeptideSpace>(file_->outline().database, settings.index, stop_);
        if (plan_slices(*space, settings, own_reach(settings)).size() == 1) {
            digest_->whole = std::make_shared<PeptideIndex>(space, MassRange(), stop_);
        }
        digest_->space = std::move(space);
    }
    if (digest_->whole) {
        return digest_->whole;
    }
    const double reach = coeluted_reach(settings, spectrum, precursor.charge) +
                         precursor.charge * std::abs(precursor.mz - spectrum.precursor_mz);
    return (slices_ ? *slices_ : slices_.emplace(digest_->space)).index(slice_at(precursor).widened(reach), stop_);
}

SpectrumSearcher& ResultInspector::searcher(const Method& method, std::size_t spectrum, const Precursor& precursor) {
    const auto& result = file_->outline();
    const auto& searched = result.spectra.at(spectrum);
    const auto instrument = result.instrument_of(searched);
    auto settings = result.settings.with(instrument);
    if (auto index = index_for(settings, searched.spectrum, precursor);
        !searcher_ || method != method_ || index.get() != &context_->index() ||
        instrument != context_->settings().instrument()) {
        settings.coelution = Coelution::never;
        settings.rescore = false;
        settings.score = method.score;
        settings.null_model = null_model_for(method.score, method.null_model);
        if (method != own_method()) {
            settings.mass_shifts.reset();
        }
        searcher_.reset();
        searcher_.emplace(context_.emplace(std::move(index), std::move(settings), result.rank_model));
        method_ = method;
    }
    return *searcher_;
}

// A scorer covers masses up to about its precursor's, so a peptide from outside the window gets one of its own mass.
Precursor ResultInspector::precursor_of(const Spectrum& spectrum, const Peptide& peptide, int charge) const {
    const Precursor own{spectrum.precursor_mz, charge, spectrum.activation};
    const double mass = neutral_mass(peptide);
    const bool near = std::abs(mass - own.neutral_mass()) <= context_->settings().precursor_tolerance.at(mass) + 4;
    return near ? own : Precursor{mz_of(mass, charge), charge, spectrum.activation};
}

double ResultInspector::score(std::span<const Peak> peaks, const Precursor& precursor, const Peptide& peptide) const {
    const auto scorer = make_scorer(*context_);
    scorer->prepare(peaks, precursor);
    return score_peptide(*scorer, peptide);
}

SpectrumMatches ResultInspector::evaluate(std::size_t spectrum, const Method& method) {
    const auto stored = file_->spectrum(spectrum);
    Finalists finalists;
    std::set<double> masses;
    for (const auto& precursor : precursors_to_try(stored, file_->outline().settings)) {
        if (masses.insert(precursor.neutral_mass()).second) {
            searcher(method, spectrum, precursor).search(stored, slice_at(precursor), finalists);
        }
    }
    return finalists.take_matches(context_.value().settings());
}

Hit ResultInspector::evaluate(std::size_t spectrum, const Method& method, const ChargedPeptide& peptide) {
    const auto stored = file_->spectrum(spectrum);
    searcher(method, spectrum, {stored.precursor_mz, peptide.charge});
    const auto peaks = context_->settings().searched_peaks(stored);
    Hit hit{.peptide = peptide.peptide,
            .charge = peptide.charge,
            .mass_error_ppm =
                (neutral_mass_of(stored.precursor_mz, peptide.charge) / neutral_mass(peptide.peptide) - 1) * 1e6,
            .e_value = std::numeric_limits<double>::quiet_NaN(),
            .log10_chance_matches = file_->outline().spectra[spectrum].best().log10_chance_matches};
    fit_precursor(hit, stored, context_->settings());
    const auto precursor = hit.precursor_mz ? file_->outline().spectra[spectrum].precursor(hit)
                                            : precursor_of(stored, peptide.peptide, peptide.charge);
    MassMatrixScorer massmatrix(context_->settings().fragment_tolerance, &MassMatrixScores::pp,
                                context_->settings().min_matched_ions);
    massmatrix.prepare(peaks, precursor);
    hit.massmatrix = massmatrix.evaluate(peptide.peptide);
    hit.score = score(peaks, precursor, peptide.peptide);
    if (const auto statistics = explain(spectrum, method, {&hit, 1}, 0); statistics && statistics->ln_p) {
        hit.e_value = statistics->e_value(*statistics->ln_p);
    }
    return hit;
}

bool ResultInspector::visit_null(std::size_t spectrum, const Method& method, const Hit& hit,
                                 const std::function<void(const NullSample&, const NullModel&)>& visit) {
    const auto& searched = file_->outline().spectra[spectrum];
    const auto precursor = searched.precursor(hit);
    if (hit.shifted && method == own_method()) {
        return searcher(method, spectrum, precursor)
            .visit_shift_null(file_->spectrum(spectrum), precursor, hit.isotope_error, visit);
    }
    return searcher(method, spectrum, precursor)
        .visit_null(file_->spectrum(spectrum), precursor, found_before(searched, hit), visit);
}

std::optional<HitStatistics> ResultInspector::explain(std::size_t spectrum, const Method& method,
                                                      std::span<const Hit> hits, std::size_t chosen) {
    const Hit& hit = hits[chosen];
    const auto& searched = file_->outline().spectra[spectrum];
    const auto stored = file_->spectrum(spectrum);

    HitStatistics statistics{.hit = chosen, .trials = static_cast<double>(searched.matches.candidates)};
    const auto visit = [&](const NullSample& sample, const NullModel& model) {
        const auto peaks = searcher_->peaks_left(stored, found_before(searched, hit));
        statistics.distribution = model.distribution(sample);
        for (const auto& one : hits) {
            const double value = found_before(searched, one).size() == found_before(searched, hit).size()
                                     ? one.score
                                     : score(peaks, precursor_of(stored, one.peptide, one.charge), one.peptide);
            statistics.positions.push_back(model.plotted_value(sample, one.peptide, value));
        }
        statistics.ln_tail = tail_of(sample, model, statistics);
        statistics.ln_p = counts_scores(statistics.distribution) ? ln_p_of(sample, model, hit.score)
                                                                 : statistics.ln_tail.at(statistics.positions[chosen]);
        if (const auto* evd = dynamic_cast<const EvdNull*>(&model)) {
            statistics.random_scores.assign(evd->random_scores().begin(), evd->random_scores().end());
            statistics.maxima = deal_maxima(statistics.random_scores, statistics.random_scores.size() / gumbel_bins);
        }
    };
    if (!visit_null(spectrum, method, hit, visit)) {
        return std::nullopt;
    }
    // A co-eluted hit has candidates of its own, and RAId_DbS's sizes differ from hit to hit.
    if (statistics.ln_p > -600 && !hit.proteins.empty()) {
        statistics.trials = hit.e_value / std::exp(*statistics.ln_p);
    }
    statistics.gaussian = fit_gaussian(statistics.distribution.histogram);
    statistics.exponential = fit_exponential(statistics.distribution.histogram);
    return statistics;
}

std::optional<Goodness> ResultInspector::goodness(std::size_t spectrum, const Method& method) {
    std::optional<Goodness> fit;
    visit_null(spectrum, method, file_->outline().spectra[spectrum].best(),
               [&](const NullSample& sample, const NullModel& model) { fit = model.distribution(sample).goodness; });
    return fit;
}

std::optional<double> ResultInspector::gumbel_goodness(std::size_t spectrum, const Method& method) {
    std::optional<double> fit;
    if (method.null_model == "evd") {
        visit_null(spectrum, method, file_->outline().spectra[spectrum].best(),
                   [&](const NullSample&, const NullModel& model) {
                       fit = dynamic_cast<const EvdNull&>(model).gumbel().goodness;
                   });
    }
    return fit;
}

} // namespace peptail
