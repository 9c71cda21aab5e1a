#include "core/search/spectrum_searcher.h"

#include "core/search/methods.h"
#include "core/spectra/centroiding.h"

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
    : settings_(context.settings()), index_(context.index()), scorer_(make_scorer(context)),
      null_model_(make_null_model(context)), ladders_(index_, scorer_->grid()),
      massmatrix_(settings_.fragment_tolerance) {
    if (settings_.index.digestion.specificity == Specificity::nntc) {
        tags_.emplace(index_.amino_acid_masses(), settings_.fragment_tolerance, settings_.rscore);
        if (scorer_->grid() != MassGrid::exact()) {
            tag_ladders_.emplace(index_, MassGrid::exact());
        }
    }
}

// Disjoint and ascending, though the windows of two isotope errors may overlap.
std::vector<CandidateRange> SpectrumSearcher::candidate_ranges(double neutral_mass) const {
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
    return ranges;
}

std::optional<NullSample> SpectrumSearcher::take_up(std::span<const Peak> peaks, const Precursor& precursor) {
    const auto ranges = candidate_ranges(precursor.neutral_mass());
    if (ranges.empty() || precursor.charge > highest_charge) {
        return std::nullopt;
    }
    scorer_->prepare(peaks, precursor);
    scored_.clear();
    for (const auto range : ranges) {
        ladders_.score(range, *scorer_, scored_);
    }
    const NullSample sample{*scorer_, ladders_, precursor, scored_};
    null_model_->fit(sample);
    return sample;
}

std::span<const ScoredCandidate> SpectrumSearcher::admit(std::span<const Peak> peaks, const NullSample& sample,
                                                         EffectiveSize& size) {
    if (!tags_ && settings_.database_size == SizeRule::candidates) {
        return sample.candidates;
    }
    std::vector<ScoredCandidate> verdicts;
    if (tags_) {
        tags_->prepare(peaks, sample.precursor);
        for (const auto range : candidate_ranges(sample.precursor.neutral_mass())) {
            (tag_ladders_ ? *tag_ladders_ : ladders_)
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
    const auto top = static_cast<std::size_t>(settings_.top);
    const bool score_decides = null_model_->follows_score() && settings_.database_size == SizeRule::candidates;
    const float entry = admitted.empty() ? 0 : entry_score(admitted, score_decides ? top : 10 * top + 100);
    for (const auto& one : admitted) {
        if (one.score >= entry) {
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
    const auto peaks = centroided_peaks(spectrum, settings_.fragment_tolerance);
    SpectrumMatches matches{.skip_reason = reason_to_skip(spectrum, peaks.size(), settings_.min_peaks)};
    if (!matches.skip_reason.empty()) {
        return matches;
    }
    auto charges = spectrum.charges;
    if (charges.empty()) {
        charges.resize(settings_.max_charge - settings_.min_charge + 1);
        std::iota(charges.begin(), charges.end(), settings_.min_charge);
    }

    std::vector<Finalist> finalists;
    EffectiveSize size;
    for (const int charge : charges) {
        if (const auto sample = take_up(peaks, {spectrum.precursor_mz, charge, spectrum.activation})) {
            matches.candidates += sample->candidates.size();
            add_finalists(*sample, admit(peaks, *sample, size), finalists);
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
    finalists.resize(std::min<std::size_t>(finalists.size(), settings_.top));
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

std::optional<Explanation> SpectrumSearcher::explain(const Spectrum& spectrum, int charge, std::span<const Hit> hits) {
    const auto sample = take_up(centroided_peaks(spectrum, settings_.fragment_tolerance),
                                {spectrum.precursor_mz, charge, spectrum.activation});
    if (!sample) {
        return std::nullopt;
    }
    Explanation explanation{null_model_->distribution(*sample)};
    for (const auto& hit : hits) {
        explanation.hit_positions.push_back(null_model_->plotted_value(*sample, hit.peptide, hit.score));
    }
    return explanation;
}

} // namespace peptail
