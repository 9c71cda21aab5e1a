#include "core/search/spectrum_searcher.h"

#include "core/annotation/unexplained_peaks.h"
#include "core/search/hit_precursor.h"
#include "core/settings/methods.h"
#include "core/support/messages.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <queue>
#include <utility>

namespace peptail {
namespace {

/// Thousands tie where nothing matches. Their order is that of their masses and hashes, which favours neither side.
constexpr int most_ties = 500;

/// The rank score is a log-odds, so one that does not outweigh the number of candidates by this much is no better than
/// chance.
constexpr double lead_margin = 5;

/// The lowest score among the best `count`.
float entry_score(std::span<const ScoredCandidate> scored, std::size_t count) {
    std::priority_queue<float, std::vector<float>, std::greater<>> best;
    for (const auto& one : scored.first(std::min(count, scored.size()))) {
        best.push(one.score);
    }
    float entry = best.empty() ? 0 : best.top();
    for (const auto& one : scored.subspan(best.size())) {
        if (one.score > entry) {
            best.pop();
            best.push(one.score);
            entry = best.top();
        }
    }
    return entry;
}

std::string reason_to_skip(const Spectrum& spectrum, std::size_t peaks, std::size_t fewest_peaks) {
    if (spectrum.negative) {
        return Stored::tr("negative ions");
    }
    if (spectrum.precursor_mz <= 0) {
        return Stored::tr("no precursor");
    }
    if (peaks < fewest_peaks) {
        return peaks == 0 ? Stored::tr("no peaks") : Stored::tr("too few peaks");
    }
    return {};
}

} // namespace

SpectrumSearcher::SpectrumSearcher(const SearchContext& context)
    : settings_(context.settings()), index_(context.index()), scorer_(context), null_model_(make_null_model(context)),
      hit_maker_(context) {
    if (TagFilter::is_wanted(settings_)) {
        tag_filter_.emplace(index_, settings_, scorer_.grid());
    }
}

SpectrumMatches SpectrumSearcher::search(const Spectrum& spectrum) {
    Finalists finalists;
    search(spectrum, {}, finalists);
    return finalists.take_matches(settings_);
}

void SpectrumSearcher::search(const Spectrum& spectrum, MassRange slice, Finalists& finalists) {
    const auto peaks = settings_.searched_peaks(spectrum);
    if (auto reason = reason_to_skip(spectrum, peaks.size(), settings_.min_peaks); !reason.empty()) {
        finalists.skip_reason = std::move(reason);
        return;
    }
    const auto precursors = precursors_to_try(spectrum, settings_);
    for (std::size_t i = 0; i < precursors.size(); ++i) {
        if (falls_in(slice, precursors[i])) {
            score_candidates(peaks, own_query(index_, settings_, precursors[i], std::span(precursors).first(i)),
                             finalists);
        }
    }
    make_hits(peaks, finalists);
    for (auto& hit : settings_.tries_survey_precursors() ? std::span(finalists.hits) : std::span<Hit>()) {
        describe_envelope(hit, spectrum.survey);
    }
}

void SpectrumSearcher::search_coeluted(const Spectrum& spectrum, std::span<const Peak> left, int charge,
                                       Finalists& finalists) {
    if (std::ssize(left) < settings_.min_peaks) {
        return;
    }
    auto query = coeluted_query(index_, spectrum, charge);
    if (follows_leads() && finalists.leads.are_known && !query.ranges.empty()) {
        query.leads = ranges_at(index_, finalists.leads.precursors, charge);
        if (query.leads.empty()) {
            finalists.candidates += query.ranges[0].last - query.ranges[0].first;
            return;
        }
    }
    score_candidates(left, query, finalists);
}

bool SpectrumSearcher::take_leads(const Query& query, const NullSample& sample, Leads& leads) const {
    const double least = std::log(query.ranges[0].last - query.ranges[0].first) + lead_margin;
    bool any = false;
    for (const auto& one : sample.candidates) {
        if (one.score >= least) {
            any = true;
            if (!leads.are_known) {
                const int charge = query.precursor.charge;
                leads.precursors.push_back({mz_of(index_.neutral_mass(one.candidate), charge), charge});
            }
        }
    }
    return any;
}

void SpectrumSearcher::score_candidates(std::span<const Peak> peaks, const Query& query, Finalists& finalists) {
    if (settings_.database_size != SizeRule::candidates && !finalists.size) {
        finalists.size = std::make_unique<EffectiveSize>();
    }
    if (auto sample = scorer_.prepare_query(peaks, query, finalists.candidates)) {
        if (query.further && follows_leads() && !take_leads(query, *sample, finalists.leads)) {
            return;
        }
        const auto admitted =
            tag_filter_ ? tag_filter_->admit(peaks, query, *sample, finalists.size.get()) : sample->candidates;
        const std::size_t kept = kept_hits(settings_);
        const std::size_t many = 10 * kept + 100; // For where the score alone does not decide
        sample->lowest_asked = entry_score(admitted, finalists.size ? many : kept);
        null_model_->fit(*sample);
        if (!null_model_->follows_score()) {
            sample->lowest_asked = entry_score(admitted, many);
        }
        if (settings_.reject_poor_fits && settings_.null_model == "evd" &&
            null_model_->summary(*sample, sample->candidates.front()).poor_fit) {
            finalists.skip_reason = Stored::tr("a rejected Gumbel fit");
            return;
        }
        add_contenders(*sample, admitted, finalists.contenders);
        finalists.thin_contenders(settings_);
    }
}

void SpectrumSearcher::add_contenders(const NullSample& sample, std::span<const ScoredCandidate> admitted,
                                      std::vector<Contender>& contenders) const {
    const float entry = sample.lowest_asked;
    const bool tests_itself = settings_.null_model == "clt" || settings_.null_model == "evd";
    std::optional<NullSummary> tested;
    if (settings_.store_goodness && !tests_itself) {
        tested = null_model_->summary(sample, sample.candidates.front());
        if (const auto fit = null_model_->distribution(sample).goodness) {
            tested = {tested->name, fit->goodness, fit->r, fit->p_model, fit->goodness < settings_.clt.goodness_cutoff};
        }
    }

    int ties_left = most_ties;
    for (const auto& one : admitted) {
        if (one.score < entry || (one.score == entry && ties_left-- <= 0)) {
            continue;
        }
        const Finalists::Standing standing{null_model_->ln_p(sample, one), one.score, index_.hash(one.candidate),
                                           sample.precursor.charge, index_.span(one.candidate)};
        contenders.push_back(
            {standing, one.candidate, sample.precursor, tested ? *tested : null_model_->summary(sample, one)});
    }
}

bool SpectrumSearcher::visit_null(const Spectrum& spectrum, int charge, const Hit* first,
                                  const std::function<void(const NullSample&, const NullModel&)>& visit) {
    return visit_null(spectrum, {spectrum.precursor_mz, charge, spectrum.activation},
                      {first, first != nullptr ? 1U : 0U}, visit);
}

std::vector<Peak> SpectrumSearcher::peaks_left(const Spectrum& spectrum, std::span<const Hit> taken_away) const {
    auto peaks = settings_.searched_peaks(spectrum);
    for (const Hit& hit : taken_away) {
        const Precursor precursor{hit.precursor_mz.value_or(spectrum.precursor_mz), hit.charge, spectrum.activation};
        peaks = unexplained_peaks(peaks, hit.peptide, precursor, settings_.fragment_tolerance);
    }
    return peaks;
}

bool SpectrumSearcher::visit_null(const Spectrum& spectrum, const Precursor& precursor, std::span<const Hit> taken_away,
                                  const std::function<void(const NullSample&, const NullModel&)>& visit) {
    const auto query = taken_away.empty() ? own_query(index_, settings_, precursor, {})
                                          : coeluted_query(index_, spectrum, precursor.charge);
    std::size_t counted = 0;
    const auto sample = scorer_.prepare_query(peaks_left(spectrum, taken_away), query, counted);
    if (sample) {
        null_model_->fit(*sample);
        visit(*sample, *null_model_);
    }
    return sample.has_value();
}

} // namespace peptail
