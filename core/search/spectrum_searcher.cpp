#include "core/search/spectrum_searcher.h"

#include "core/annotation/unexplained_peaks.h"
#include "core/search/hit_precursor.h"
#include "core/settings/methods.h"
#include "core/support/messages.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace peptail {
namespace {

/// The rank score is a log-odds, so one that does not outweigh the number of candidates by this much is no better than
/// chance.
constexpr double lead_margin = 5;

/// Whether an isomer scores well enough to change its group's P-value.
bool is_close(const ScoredCandidate& isomer, const ScoredCandidate& best) {
    constexpr float negligible = 4;
    return isomer.score >= best.score - negligible;
}

float lowest_asked_of(std::span<const IsomerGroup> groups) {
    float lowest = groups.empty() ? 0 : groups.back().best.score;
    for (const auto& [best, isomers] : groups) {
        for (const auto& isomer : isomers) {
            lowest = is_close(isomer, best) ? std::min(lowest, isomer.score) : lowest;
        }
    }
    return lowest;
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
    if (settings_.mass_shifts) {
        shifts_.emplace(context, scorer_);
    }
}

SpectrumMatches SpectrumSearcher::search(const Spectrum& spectrum) {
    Finalists finalists;
    search(spectrum, {}, finalists);
    return finalists.take_matches(settings_);
}

void SpectrumSearcher::search(const Spectrum& spectrum, MassRange slice, Finalists& finalists) {
    auto queries = shift_queries(spectrum, slice);
    if (!queries.empty()) {
        screen_queries(index_, settings_, {&queries, 1});
    }
    search(spectrum, slice, queries, finalists);
}

// An envelope from the MS1 scans is tried without a shift only: with one, any peptide would fit any of them.
std::vector<ShiftQuery> SpectrumSearcher::shift_queries(const Spectrum& spectrum, MassRange slice) {
    std::vector<ShiftQuery> queries;
    if (!shifts_) {
        return queries;
    }
    const auto peaks = settings_.searched_peaks(spectrum);
    if (reason_to_skip(spectrum, peaks.size(), settings_.min_peaks).empty()) {
        for (const auto& precursor : precursors_to_try(spectrum, settings_)) {
            if (precursor.source == PrecursorSource::recorded && falls_in(slice, precursor)) {
                shifts_->add_queries(peaks, precursor, queries);
            }
        }
    }
    return queries;
}

void SpectrumSearcher::search(const Spectrum& spectrum, MassRange slice, std::span<const ShiftQuery> screened,
                              Finalists& finalists) {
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
    while (!screened.empty()) {
        const auto is_other = [&own = screened[0].precursor](const ShiftQuery& query) {
            return query.precursor.mz != own.mz || query.precursor.charge != own.charge;
        };
        const auto count = static_cast<std::size_t>(std::ranges::find_if(screened, is_other) - screened.begin());
        shifts_->score(peaks, screened.first(count), finalists);
        screened = screened.subspan(count);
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
        auto groups =
            best_isomer_groups(index_, admitted, finalists.size ? many : std::max<std::size_t>(kept, rescored_hits));
        sample->lowest_asked = lowest_asked_of(groups);
        null_model_->fit(*sample);
        if (!null_model_->follows_score()) {
            groups = best_isomer_groups(index_, admitted, many);
        }
        if (settings_.reject_poor_fits && settings_.null_model == "evd" &&
            null_model_->summary(*sample, sample->candidates.front()).poor_fit) {
            finalists.skip_reason = Stored::tr("a rejected Gumbel fit");
            return;
        }
        add_contenders(*sample, groups, finalists.contenders);
        finalists.thin_contenders(settings_);
    }
}

void SpectrumSearcher::add_contenders(const NullSample& sample, std::span<const IsomerGroup> groups,
                                      std::vector<Contender>& contenders) const {
    const bool tests_itself = settings_.null_model == "clt" || settings_.null_model == "evd";
    std::optional<NullSummary> tested;
    if (settings_.store_goodness && !tests_itself) {
        tested = null_model_->summary(sample, sample.candidates.front());
        if (const auto fit = null_model_->distribution(sample).goodness) {
            tested = {tested->name, fit->goodness, fit->r, fit->p_model, fit->goodness < settings_.clt.goodness_cutoff};
        }
    }

    // A lower group is not lifted by its isomers, or the number of listed hits would decide which are the best.
    const float lowest_lifted =
        groups.size() < rescored_hits ? -std::numeric_limits<float>::infinity() : groups[rescored_hits - 1].best.score;
    for (const auto& [one, isomers] : groups) {
        double ln_p = null_model_->ln_p(sample, one);
        for (const auto& isomer : isomers) {
            if (null_model_->follows_score() && one.score >= lowest_lifted && is_close(isomer, one)) {
                ln_p = ln_p_with(ln_p, null_model_->ln_p(sample, isomer));
            }
        }
        const Finalists::Standing standing{ln_p, one.score, index_.hash(one.candidate), sample.precursor.charge,
                                           index_.span(one.candidate)};
        contenders.push_back(
            {standing, one.candidate, sample.precursor, tested ? *tested : null_model_->summary(sample, one)});
    }
}

bool SpectrumSearcher::visit_null(const Spectrum& spectrum, int charge, const Hit* first,
                                  const std::function<void(const NullSample&, const NullModel&)>& visit) {
    return visit_null(spectrum, {spectrum.precursor_mz, charge, spectrum.activation},
                      {first, first != nullptr ? 1U : 0U}, visit);
}

bool SpectrumSearcher::visit_shift_null(const Spectrum& spectrum, const Precursor& precursor, int isotope_error,
                                        const std::function<void(const NullSample&, const NullModel&)>& visit) {
    return shifts_ && shifts_->visit_null(settings_.searched_peaks(spectrum), precursor, isotope_error, visit);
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
