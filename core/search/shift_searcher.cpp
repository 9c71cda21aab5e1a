#include "core/search/shift_searcher.h"

#include "core/scoring/shifted_sites.h"
#include "core/search/isomer_groups.h"

#include <algorithm>
#include <map>

namespace peptail {
namespace {

/// It does not depend on how many hits are listed, which must change no identification.
constexpr std::size_t shortlisted = 300;
/// A shift can stand in for a variable modification, or undo one. So a form that has one must score this much better.
constexpr float modified_form_cost = 2;

/// One contender for each sequence: its best form and isotope error, with the P-value of all of them together.
std::vector<Finalists::Contender> one_per_sequence(const PeptideIndex& index,
                                                   std::span<const Finalists::Contender> all) {
    const auto merit = [&](const Finalists::Contender& one) {
        const float score = one.standing.score - (index.is_modified(one.candidate) ? modified_form_cost : 0);
        return std::pair(score, -std::abs(one.isotope_error));
    };
    std::map<std::uint64_t, Finalists::Contender> by_sequence;
    for (const auto& one : all) {
        if (const auto [entry, is_new] = by_sequence.try_emplace(index.sequence_hash(one.candidate), one); !is_new) {
            auto& kept = entry->second;
            const double ln_p = ln_p_with(kept.standing.ln_p, one.standing.ln_p);
            kept = merit(one) > merit(kept) ? one : kept;
            kept.standing.ln_p = ln_p;
        }
    }
    std::vector<Finalists::Contender> best;
    best.reserve(by_sequence.size());
    for (const auto& entry : by_sequence) {
        best.push_back(entry.second);
    }
    return best;
}

} // namespace

void screen_queries(const PeptideIndex& index, const SearchSettings& settings,
                    std::span<std::vector<ShiftQuery>> queries, const std::stop_token& stop) {
    std::vector<ShiftProbes*> all;
    for (auto& of_spectrum : queries) {
        for (auto& query : of_spectrum) {
            all.push_back(&query.probes);
        }
    }
    screen_shifts(index, site_grid(settings.fragment_tolerance), all, shortlisted, stop);
}

ShiftSearcher::ShiftSearcher(const SearchContext& context, QueryScorer& scorer)
    : settings_(context.settings()), index_(context.index()), scorer_(scorer), null_(context.chains()) {}

double ShiftSearcher::shifted_mass(const Precursor& precursor, int isotope_error) const {
    return precursor.neutral_mass() * (1 - settings_.precursor_offset * 1e-6) - isotope_error * isotope_spacing;
}

MassRange ShiftSearcher::aim(const Precursor& precursor, int isotope_error) {
    const double mass = shifted_mass(precursor, isotope_error);
    const auto [lowest, highest] = settings_.mass_shifts.value();
    const MassRange masses{mass - highest, mass - lowest};
    null_.aim(mass, masses);
    return masses;
}

void ShiftSearcher::add_queries(std::span<const Peak> peaks, const Precursor& precursor,
                                std::vector<ShiftQuery>& queries) {
    constexpr double lightest_precursor = 300;  // Da
    constexpr double heaviest_precursor = 8000; // The fine grid ends there.
    if (precursor.charge > highest_charge || precursor.neutral_mass() < lightest_precursor ||
        precursor.neutral_mass() > heaviest_precursor) {
        return;
    }
    const auto& evidence = *scorer_.prepare(peaks, precursor).site_evidence();
    for (const int isotope_error : settings_.isotope_errors) {
        const auto masses = aim(precursor, isotope_error);
        if (const auto range = index_.between(masses.lightest, masses.heaviest); range.first < range.last) {
            queries.push_back({precursor, isotope_error, {evidence, scorer_.grid(), null_.total(), range}});
        }
    }
}

void ShiftSearcher::add_contenders(const ShiftQuery& query, const Scorer& scorer,
                                   std::vector<Finalists::Contender>& contenders, double& trials) {
    const double mass = shifted_mass(query.precursor, query.isotope_error);
    aim(query.precursor, query.isotope_error);
    const auto score_sites = [&](Candidate candidate) {
        std::array<FixedMass, longest_peptide> masses;
        const auto length = static_cast<std::size_t>(index_.residue_masses(candidate, masses.data()));
        // A site that is only just possible may not be so once the shift is rounded.
        constexpr double rounding = 0.001; // Da
        score_shifted_sites(*scorer.site_evidence(), scorer.grid(), {masses.data(), length}, null_.total(),
                            mass - index_.neutral_mass(candidate) - rounding, site_scores_);
    };
    const auto unshifted = own_query(index_, settings_, query.precursor, {}).ranges;
    std::vector<ScoredCandidate> scored;
    for (const auto candidate : query.probes.shortlist) {
        index_.prefetch(candidate);
    }
    for (const auto candidate : query.probes.shortlist) {
        const auto holds_it = [&](CandidateRange range) { return candidate >= range.first && candidate < range.last; };
        if (std::ranges::none_of(unshifted, holds_it)) {
            score_sites(candidate);
            if (const float best = std::ranges::max(site_scores_); std::isfinite(best)) {
                scored.push_back({candidate, best});
            }
        }
    }
    if (scored.empty()) {
        return;
    }
    const NullSample sample{scorer, scorer_.ladders(), query.precursor, scored};
    null_.fit(sample);
    trials += null_.trials();
    for (const auto& one : scored) {
        score_sites(one.candidate);
        constexpr float negligible = 5; // A site that scores this much less adds under a hundredth.
        double ln_p = std::numeric_limits<double>::infinity();
        for (const float score : site_scores_) {
            if (score >= one.score - negligible) {
                ln_p = ln_p_with(ln_p, null_.ln_p(sample, {one.candidate, score}));
            }
        }
        const Finalists::Standing standing{
            ln_p, one.score, index_.hash(one.candidate), query.precursor.charge, index_.span(one.candidate), true};
        contenders.push_back({standing, one.candidate, query.precursor, null_.summary(sample, one),
                              mass - index_.neutral_mass(one.candidate), query.isotope_error});
    }
}

void ShiftSearcher::score(std::span<const Peak> peaks, std::span<const ShiftQuery> queries, Finalists& finalists) {
    const auto& scorer = scorer_.prepare(peaks, queries.front().precursor);
    std::vector<Finalists::Contender> contenders;
    for (const auto& query : queries) {
        add_contenders(query, scorer, contenders, finalists.shifted_trials);
    }
    std::ranges::move(one_per_sequence(index_, contenders), std::back_inserter(finalists.contenders));
    finalists.thin_contenders(settings_);
}

bool ShiftSearcher::visit_null(std::span<const Peak> peaks, const Precursor& precursor, int isotope_error,
                               const std::function<void(const NullSample&, const NullModel&)>& visit) {
    const auto masses = aim(precursor, isotope_error);
    const auto range = index_.between(masses.lightest, masses.heaviest);
    if (range.first == range.last) {
        return false;
    }
    const std::array any{ScoredCandidate{range.first}};
    const NullSample sample{scorer_.prepare(peaks, precursor), scorer_.ladders(), precursor, any};
    null_.fit(sample);
    visit(sample, null_);
    return true;
}

} // namespace peptail
