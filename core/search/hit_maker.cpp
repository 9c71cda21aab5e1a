#include "core/search/hit_maker.h"

#include "core/localisation/placements.h"
#include "core/search/hit_precursor.h"

#include <algorithm>
#include <utility>

namespace peptail {

HitMaker::HitMaker(const SearchContext& context)
    : settings_(context.settings()), index_(context.index()),
      massmatrix_(settings_.fragment_tolerance, &MassMatrixScores::pp, settings_.min_matched_ions),
      isomers_(context.rank_model(), settings_.fragment_tolerance) {}

void HitMaker::make_hits(std::span<const Peak> peaks, Finalists& finalists) {
    auto contenders = std::exchange(finalists.contenders, {});
    const auto precursor_of = [](const Contender& one) { return std::pair(one.precursor.charge, one.precursor.mz); };
    std::ranges::stable_sort(contenders, {}, precursor_of);
    finalists.hits.reserve(finalists.hits.size() + contenders.size());
    for (std::pair<int, double> prepared; const auto& contender : contenders) {
        if (std::exchange(prepared, precursor_of(contender)) != precursor_of(contender)) {
            massmatrix_.prepare(peaks, contender.precursor);
            isomers_are_prepared_ = false;
        }
        finalists.standings.push_back(contender.standing);
        finalists.hits.push_back(make_hit(contender, peaks));
    }
}

void HitMaker::place_modifications(const Contender& contender, std::span<const Peak> peaks, Hit& hit) {
    auto isomers = index_.isomers(contender.candidate);
    const double error = shift_error(settings_.precursor_tolerance, contender.precursor.neutral_mass());
    const auto placings = hit.shifted ? placings_of(isomers, *hit.mass_shift, error) : placings_of(std::move(isomers));
    localise(hit, placings, [&](const Peptide& peptide) {
        if (!std::exchange(isomers_are_prepared_, true)) {
            isomers_.prepare(peaks, contender.precursor);
        }
        return isomers_.ln_likelihood(peptide);
    });
}

Hit HitMaker::make_hit(const Contender& contender, std::span<const Peak> peaks) {
    const Candidate candidate = contender.candidate;
    const double mass = index_.neutral_mass(candidate);

    const auto peptides = static_cast<double>(index_.space().searched_count());
    const double p1 = precursor_match_chance(settings_.precursor_reach(mass), settings_.mass_range());
    Hit hit{.peptide = index_.peptide(candidate),
            .proteins = index_.proteins(candidate),
            .decoy = index_.is_decoy(candidate),
            .charge = contender.precursor.charge,
            .missed_cleavages = index_.span(candidate).missed_cleavages,

            .score = contender.standing.score,
            .null_model = contender.null_model,
            .canonical = index_.span(candidate).canonical(),
            .log10_chance_matches = log10_chance_matches(peptides, p1)};
    set_precursor(hit, contender.precursor, settings_, mass);
    if (contender.standing.shifted) {
        set_shift(hit, contender.shift, contender.isotope_error);
    }
    if (hit.shifted || index_.is_modified(candidate)) {
        place_modifications(contender, peaks, hit);
    }
    if (const auto& span = index_.span(candidate); span.has_variant) {
        hit.variant = index_.space().annotated().variant_at(span.offset);
    }
    hit.massmatrix = massmatrix_.evaluate(hit.peptide);
    return hit;
}

} // namespace peptail
