#include "core/search/spectrum_searcher.h"

#include "core/search/coelution.h"
#include "core/search/methods.h"
#include "core/search/rescorer.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>
#include <utility>

namespace peptail {
namespace {

constexpr double least_e_value = 1e-300;

/// The lowest score among the best `count`.
float entry_score(std::span<const ScoredCandidate> scored, std::size_t count) {
    std::priority_queue<float, std::vector<float>, std::greater<>> best;
    for (const auto& one : scored) {
        if (best.size() < count) {
            best.push(one.score);
        } else if (one.score > best.top()) {
            best.pop();
            best.push(one.score);
        }
    }
    return best.top();
}

std::string reason_to_skip(const Spectrum& spectrum, std::size_t peaks, std::size_t fewest_peaks) {
    if (spectrum.negative) {
        return "negative ions";
    }
    if (spectrum.precursor_mz <= 0) {
        return "no precursor";
    }
    if (peaks < fewest_peaks) {
        return peaks == 0 ? "no peaks" : "too few peaks";
    }
    return {};
}

} // namespace

SpectrumSearcher::SpectrumSearcher(const SearchContext& context)
    : settings_(context.settings()), index_(context.index()),
      hit_count_(std::max(settings_.top, settings_.rescore ? rescored_hits : 1)), scorer_(make_scorer(context)),
      null_model_(make_null_model(context)), massmatrix_(settings_.fragment_tolerance) {
    if (settings_.index.digestion.specificity == Specificity::nntc) {
        tags_.emplace(index_.amino_acid_masses(), settings_.fragment_tolerance, settings_.rscore);
        if (scorer_->grid() != MassGrid::exact()) {
            tag_ladders_.emplace(index_, MassGrid::exact());
        }
    }
}

SpectrumSearcher::Query SpectrumSearcher::own_query(const Spectrum& spectrum, int charge) const {
    const Precursor precursor{spectrum.precursor_mz, charge, spectrum.activation};
    const double neutral_mass = precursor.neutral_mass() * (1 - settings_.precursor_offset * 1e-6);
    const double reach = settings_.precursor_tolerance.at(neutral_mass);
    std::vector<CandidateRange> ranges;
    for (auto error = settings_.isotope_errors.rbegin(); error != settings_.isotope_errors.rend(); ++error) {
        const double mass = neutral_mass - *error * isotope_spacing;
        auto range = index_.between(mass - reach, mass + reach);
        range.first = std::max(range.first, ranges.empty() ? 0 : ranges.back().last);
        if (range.first < range.last) {
            ranges.push_back(range);
        }
    }
    return {precursor, ranges};
}

SpectrumSearcher::Query SpectrumSearcher::further_query(const Spectrum& spectrum, int charge) const {
    const auto [low, high] = isolation_window(spectrum);
    Query query{{spectrum.precursor_mz, charge, spectrum.activation}, {}, true};
    if (const auto range = index_.between(neutral_mass_of(low, charge), neutral_mass_of(high, charge));
        range.first < range.last) {
        query.ranges.push_back(range);
    }
    return query;
}

CandidateLadders& SpectrumSearcher::ladders_for(int charge) {
    auto& ladders = ladders_[std::min<std::size_t>(charge, ladders_.size()) - 1];
    return ladders ? *ladders : ladders.emplace(index_, scorer_->grid());
}

std::optional<NullSample> SpectrumSearcher::take_up(std::span<const Peak> peaks, const Query& query) {
    const auto& [precursor, ranges, further] = query;
    if (ranges.empty() || precursor.charge > highest_charge) {
        return std::nullopt;
    }
    scorer_->prepare(peaks, precursor);
    scored_.clear();
    auto& ladders = ladders_for(precursor.charge);
    for (const auto range : ranges) {
        if (further && scorer_->grid() == MassGrid::fine()) {
            ladders.score_promising(range, *scorer_->site_evidence(), scored_);
        } else {
            ladders.score(range, *scorer_, scored_);
        }
    }
    return NullSample{*scorer_, ladders, precursor, scored_, further};
}

std::span<const ScoredCandidate> SpectrumSearcher::admit(std::span<const Peak> peaks, const Query& query,
                                                         const NullSample& sample, EffectiveSize& size) {
    if (!tags_ && settings_.database_size == SizeRule::candidates) {
        return sample.candidates;
    }
    std::vector<ScoredCandidate> verdicts;
    if (tags_) {
        tags_->prepare(peaks, sample.precursor);
        for (const auto range : query.ranges) {
            (tag_ladders_ ? *tag_ladders_ : sample.ladders)
                .measure(range, [this](const auto& block, auto& passed) { tags_->passes(block, passed); }, verdicts);
        }
    }
    const Candidate first = sample.candidates.front().candidate;
    const auto occurrences = index_.occurrences({first, sample.candidates.back().candidate + 1});
    admitted_.clear();
    for (std::size_t i = 0; i < sample.candidates.size(); ++i) {
        const auto& one = sample.candidates[i];
        const auto& span = index_.span(one.candidate);
        const bool passes = !tags_ || span.canonical() || verdicts[i].score > 0;
        size.add(span, passes, occurrences[one.candidate - first]);
        if (passes) {
            admitted_.push_back(one);
        }
    }
    return admitted_;
}

void SpectrumSearcher::add_finalists(const NullSample& sample, std::span<const ScoredCandidate> admitted,
                                     std::vector<Finalist>& finalists) const {
    const bool score_decides = null_model_->follows_score() && settings_.database_size == SizeRule::candidates;
    const float entry =
        admitted.empty() ? 0 : entry_score(admitted, score_decides ? hit_count_ : 10 * hit_count_ + 100);
    // Thousands tie where nothing matches. Their order is that of their masses and hashes, which favours neither side.
    for (int ties = 500; const auto& one : admitted) {
        if (one.score > entry || (one.score == entry && ties-- > 0)) {
            finalists.push_back({one, null_model_->ln_p(sample, one), index_.hash(one.candidate), sample.precursor,
                                 null_model_->summary(sample, one)});
        }
    }
}

Hit SpectrumSearcher::make_hit(const Finalist& finalist) const {
    const Candidate candidate = finalist.scored.candidate;
    const double mass = index_.neutral_mass(candidate);
    const auto error_at = [&](int isotope) {
        return finalist.precursor.neutral_mass() - isotope * isotope_spacing - mass;
    };
    const int isotope =
        std::ranges::min(settings_.isotope_errors, {}, [&](int one) { return std::abs(error_at(one)); });
    const auto peptide = index_.peptide(candidate);
    return {.peptide = peptide,
            .proteins = index_.proteins(candidate),
            .decoy = index_.is_decoy(candidate),
            .charge = finalist.precursor.charge,
            .missed_cleavages = index_.span(candidate).missed_cleavages,
            .isotope_error = isotope,
            .mass_error_ppm = error_at(isotope) / mass * 1e6,
            .score = finalist.scored.score,
            .e_value = std::max(std::exp(finalist.ln_e), least_e_value),
            .null_model = finalist.null_model,
            .canonical = index_.span(candidate).canonical(),
            .massmatrix = massmatrix_.evaluate(peptide),
            .log10_chance_matches = log10_chance_matches(
                index_.size(), precursor_match_chance(settings_.precursor_reach(mass), settings_.mass_range()))};
}

SpectrumMatches SpectrumSearcher::search(const Spectrum& spectrum) {
    const auto peaks = settings_.searched_peaks(spectrum);
    if (auto reason = reason_to_skip(spectrum, peaks.size(), settings_.min_peaks); !reason.empty()) {
        return {.skip_reason = std::move(reason)};
    }
    std::vector<Query> queries;
    queries.reserve(spectrum.charges.size());
    for (const int charge : spectrum.charges) {
        queries.push_back(own_query(spectrum, charge));
    }
    for (int charge = settings_.min_charge; spectrum.charges.empty() && charge <= settings_.max_charge; ++charge) {
        queries.push_back(own_query(spectrum, charge));
    }
    return best_hits(peaks, queries);
}

SpectrumMatches SpectrumSearcher::search_further(const Spectrum& spectrum, std::span<const Peak> left, const Hit& first,
                                                 std::span<const int> charges) {
    if (std::ssize(left) < settings_.min_peaks) {
        return {};
    }
    std::vector<Query> queries;
    queries.reserve(charges.size());
    for (const int charge : charges) {
        queries.push_back(further_query(spectrum, charge));
    }
    auto matches = best_hits(left, queries);
    std::erase_if(matches.hits, [&](const Hit& hit) { return is_near_copy(hit.peptide, first.peptide); });
    for (auto& hit : matches.hits) {
        hit.coeluted = true;
    }
    return matches;
}

SpectrumMatches SpectrumSearcher::best_hits(std::span<const Peak> peaks, std::span<const Query> queries) {
    SpectrumMatches matches;
    std::vector<Finalist> finalists;
    EffectiveSize size;
    for (const auto& query : queries) {
        if (const auto sample = take_up(peaks, query)) {
            null_model_->fit(*sample);
            matches.candidates += sample->candidates.size();
            add_finalists(*sample, admit(peaks, query, *sample, size), finalists);
        }
    }
    for (auto& one : finalists) {
        one.ln_e += std::log(settings_.database_size == SizeRule::candidates
                                 ? static_cast<double>(matches.candidates)
                                 : size.of(index_.span(one.scored.candidate), settings_.database_size));
    }
    // Scores at different charges are not alike, but their E-values are.
    std::ranges::sort(finalists, {}, [](const Finalist& one) {
        return std::tuple(one.ln_e, -one.scored.score, one.hash, one.precursor.charge);
    });
    finalists.resize(std::min(finalists.size(), hit_count_));
    for (int prepared = 0; const auto& finalist : finalists) {
        if (std::exchange(prepared, finalist.precursor.charge) != finalist.precursor.charge) {
            massmatrix_.prepare(peaks, finalist.precursor);
        }
        matches.hits.push_back(make_hit(finalist));
    }
    if (matches.hits.empty()) {
        matches.skip_reason = "no candidate peptide";
    }
    return matches;
}

std::optional<Explanation> SpectrumSearcher::explain(const Spectrum& spectrum, int charge, std::span<const Hit> hits,
                                                     const Hit* first) {
    auto peaks = settings_.searched_peaks(spectrum);
    if (first != nullptr) {
        peaks = unexplained_peaks(peaks, first->peptide, {spectrum.precursor_mz, first->charge, spectrum.activation},
                                  settings_.fragment_tolerance);
    }
    const auto sample =
        take_up(peaks, first != nullptr ? further_query(spectrum, charge) : own_query(spectrum, charge));
    if (!sample) {
        return std::nullopt;
    }
    null_model_->fit(*sample);
    Explanation explanation{null_model_->distribution(*sample)};
    for (const auto& hit : hits) {
        explanation.hit_positions.push_back(null_model_->plotted_value(*sample, hit.peptide, hit.score));
    }
    return explanation;
}

} // namespace peptail
