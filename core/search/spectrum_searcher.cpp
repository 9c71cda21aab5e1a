#include "core/search/spectrum_searcher.h"

#include "core/coelution/near_copies.h"
#include "core/settings/methods.h"
#include "core/support/messages.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <queue>
#include <utility>

namespace peptail {
namespace {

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
    : settings_(context.settings()), index_(context.index()), scorer_(make_scorer(context)),
      null_model_(make_null_model(context)), ladders_(index_, scorer_->grid()), screen_(index_),
      massmatrix_(settings_.fragment_tolerance, &MassMatrixScores::pp, settings_.min_matched_ions) {
    if (TagFilter::is_wanted(settings_)) {
        tag_filter_.emplace(index_, settings_, scorer_->grid());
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
            contend(peaks, own_query(index_, settings_, precursors[i], std::span(precursors).first(i)), finalists);
        }
    }
    make_hits(peaks, finalists);
}

void SpectrumSearcher::search_further(const Spectrum& spectrum, std::span<const Peak> left, int charge,
                                      Finalists& finalists) {
    if (std::ssize(left) >= settings_.min_peaks) {
        contend(left, further_query(index_, spectrum, charge), finalists);
    }
}

void SpectrumSearcher::contend(std::span<const Peak> peaks, const Query& query, Finalists& finalists) {
    if (settings_.database_size != SizeRule::candidates && !finalists.size) {
        finalists.size = std::make_unique<EffectiveSize>();
    }
    if (auto sample = take_up(peaks, query, finalists.candidates)) {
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

void SpectrumSearcher::make_hits(std::span<const Peak> peaks, Finalists& finalists) {
    auto contenders = std::exchange(finalists.contenders, {});
    const auto precursor_of = [](const Contender& one) { return std::pair(one.precursor.charge, one.precursor.mz); };
    std::ranges::stable_sort(contenders, {}, precursor_of);
    finalists.hits.reserve(finalists.hits.size() + contenders.size());
    for (std::pair<int, double> prepared; const auto& contender : contenders) {
        if (std::exchange(prepared, precursor_of(contender)) != precursor_of(contender)) {
            massmatrix_.prepare(peaks, contender.precursor);
        }
        finalists.standings.push_back(contender.standing);
        finalists.hits.push_back(make_hit(contender));
    }
}

std::optional<NullSample> SpectrumSearcher::take_up(std::span<const Peak> peaks, const Query& query,
                                                    std::size_t& counted) {
    const auto& [precursor, ranges, further] = query;
    if (ranges.empty() || precursor.charge > highest_charge) {
        return std::nullopt;
    }
    scorer_->prepare(peaks, precursor);
    scored_.clear();
    if (further && scorer_->grid() == MassGrid::fine() && !tag_filter_) {
        ladders_.score(screen_.shortlist(ranges[0], *scorer_->site_evidence()), *scorer_, scored_);
        counted += ranges[0].last - ranges[0].first;
    } else {
        for (const auto range : ranges) {
            ladders_.score(range, *scorer_, scored_);
        }
        counted += scored_.size();
    }
    if (scored_.empty()) {
        return std::nullopt;
    }
    return NullSample{*scorer_, ladders_, precursor, scored_, further};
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
    // Thousands tie where nothing matches. Their order is that of their masses and hashes, which favours neither side.
    for (int ties = 500; const auto& one : admitted) {
        if (one.score >= entry && (one.score > entry || ties-- > 0)) {
            contenders.push_back({{null_model_->ln_p(sample, one), one.score, index_.hash(one.candidate),
                                   sample.precursor.charge, index_.span(one.candidate)},
                                  one.candidate,
                                  sample.precursor,
                                  tested ? *tested : null_model_->summary(sample, one)});
        }
    }
}

Hit SpectrumSearcher::make_hit(const Contender& contender) const {
    const Candidate candidate = contender.candidate;
    const double mass = index_.neutral_mass(candidate);
    const auto error_at = [&](int isotope) {
        return contender.precursor.neutral_mass() - isotope * isotope_spacing - mass;
    };
    const int isotope =
        std::ranges::min(settings_.isotope_errors, {}, [&](int one) { return std::abs(error_at(one)); });
    const auto peptides = static_cast<double>(index_.space().searched_count());
    Hit hit{.peptide = index_.peptide(candidate),
            .proteins = index_.proteins(candidate),
            .decoy = index_.is_decoy(candidate),
            .charge = contender.precursor.charge,
            .missed_cleavages = index_.span(candidate).missed_cleavages,
            .isotope_error = isotope,
            .mass_error_ppm = error_at(isotope) / mass * 1e6,
            .score = contender.standing.score,
            .null_model = contender.null_model,
            .canonical = index_.span(candidate).canonical(),
            .log10_chance_matches = log10_chance_matches(
                peptides, precursor_match_chance(settings_.precursor_reach(mass), settings_.mass_range()))};
    hit.precursor_mz = contender.precursor.mz;
    hit.massmatrix = massmatrix_.evaluate(hit.peptide);
    return hit;
}

bool SpectrumSearcher::visit_null(const Spectrum& spectrum, int charge, const Hit* first,
                                  const std::function<void(const NullSample&, const NullModel&)>& visit) {
    auto peaks = settings_.searched_peaks(spectrum);
    if (first != nullptr) {
        peaks =
            unexplained_peaks(peaks, first->peptide,
                              {first->precursor_mz.value_or(spectrum.precursor_mz), first->charge, spectrum.activation},
                              settings_.fragment_tolerance);
    }
    std::size_t counted = 0;
    const auto sample = take_up(peaks,
                                first != nullptr ? further_query(index_, spectrum, charge)
                                                 : own_query(index_, settings_, spectrum, charge),
                                counted);
    if (sample) {
        null_model_->fit(*sample);
        visit(*sample, *null_model_);
    }
    return sample.has_value();
}

} // namespace peptail
