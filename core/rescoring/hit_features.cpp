#include "core/rescoring/hit_features.h"

#include "core/chemistry/unimod.h"
#include "core/prediction/retention_model.h"
#include "core/rescoring/mass_recalibration.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>

namespace peptail {
namespace {

struct Row {
    const SearchedSpectrum& spectrum;
    const Hit& hit;
    const MatchEvidence& evidence;
};

/// A Feature whose values are yet to be computed.
struct Recipe {
    std::function<std::vector<double>()> values;
    double prior_weight;
    double prior_deviation;
};

double significance(const Hit& hit) {
    return -std::log(std::max(hit.e_value, 1e-20));
}

/// How far the hit leads its best rival with another sequence. Past a few units, a larger lead says no more.
template <class Measure>
double lead(const Row& row, Measure measure) {
    double least = 5;
    for (const auto& rival : row.spectrum.matches.hits) {
        if (rival.peptide.sequence != row.hit.peptide.sequence) {
            least = std::min(least, measure(row.hit) - measure(rival));
        }
    }
    return std::max(least, -5.0);
}

/// The model takes noise as uniform in m/z, which it is not, so every hit of some spectra has a high likelihood.
/// This takes away the mean of its hits, shrunk a little so that a lone hit keeps some.
double relative_likelihood(const Row& row) {
    const auto& hits = row.spectrum.matches.hits;
    double mean = 0;
    for (const auto& hit : hits) {
        mean += hit.likelihood.value_or(0) / static_cast<double>(hits.size() + 1);
    }
    return std::min(row.hit.likelihood.value_or(0) - mean * (1 + 1 / static_cast<double>(hits.size() + 1)), 60.0);
}

double variable_modifications(const Hit& hit, const SearchSettings& settings) {
    return static_cast<double>(std::ranges::count_if(hit.peptide.modifications, [&](const PlacedModification& one) {
        return std::ranges::count(settings.index.modifications.variable, one.mass, &Modification::mass) > 0;
    }));
}

constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

/// In units of the tolerance.
std::vector<MeasuredError> precursor_errors(std::span<const Row> rows, Tolerance tolerance) {
    std::vector<MeasuredError> errors;
    errors.reserve(rows.size());
    for (const auto& [spectrum, hit, evidence] : rows) {
        const auto precursor = spectrum.precursor(hit);
        const double mass = precursor.neutral_mass();
        const double error = hit.has_mass_error() ? hit.mass_error_ppm * 1e-6 * mass / tolerance.at(mass) : unknown;
        errors.push_back({error, spectrum.run, precursor.mz, spectrum.spectrum.retention_seconds});
    }
    return errors;
}

/// Its source, and whether the MS1 scans bear it out.
int precursor_kind(const Hit& hit) {
    return 2 * static_cast<int>(hit.source()) + (hit.window_share ? 1 : 0);
}

/// Its class, and for a shift whether Unimod has it for that residue.
int rarity(const Hit& hit) {
    constexpr double reach = 0.01; // Da
    const auto is_known_shift = [&](const PlacedModification& placed) {
        return placed.mass == hit.mass_shift &&
               is_known_at(modifications_near(placed.mass, reach), hit.peptide.sequence, placed.position);
    };
    return 2 * static_cast<int>(hit.fdr_class()) +
           (hit.shifted && std::ranges::any_of(hit.peptide.modifications, is_known_shift) ? 1 : 0);
}

} // namespace

std::vector<Feature> hit_features(std::span<const SearchedSpectrum> spectra,
                                  std::span<const std::vector<MatchEvidence>> evidence, const SearchSettings& settings,
                                  bool own_precursor) {
    std::vector<Row> rows;
    std::vector<Confidence> confidences;
    std::vector<Elution> elutions;
    const std::size_t count = std::transform_reduce(evidence.begin(), evidence.end(), std::size_t{0}, std::plus(),
                                                    [](const auto& of_hits) { return of_hits.size(); });
    rows.reserve(count);
    elutions.reserve(count);
    for (std::size_t index = 0; index < spectra.size(); ++index) {
        for (std::size_t rank = 0; const auto& hit : spectra[index].matches.hits) {
            confidences.push_back(rank == 0 && hit.e_value <= confident_e_value ? Confidence::confident
                                  : hit.e_value > 0.5                           ? Confidence::chance
                                                                                : Confidence::doubtful);
            rows.push_back({spectra[index], hit, evidence[index][rank++]});
            // What an unknown shift does to the retention is unknown too.
            const auto seconds = hit.shifted ? std::nullopt : spectra[index].spectrum.retention_seconds;
            elutions.push_back({hit.peptide.sequence, spectra[index].run, seconds, hit.peptide.modifications});
        }
    }
    const auto column = [&](auto value_of) {
        return [&rows, value_of] {
            std::vector<double> values(rows.size());
            std::ranges::transform(rows, values.begin(), value_of);
            return values;
        };
    };
    // Log-odds are evidence in the discriminant's own unit, so their weight is about 1.
    const auto category = [&](auto value_of) {
        return Recipe{[&confidences, values = column(value_of)] { return categorical_log_odds(values(), confidences); },
                      1, 0.3};
    };
    const auto likelihood = [](const Hit& hit) { return hit.likelihood.value_or(0); };
    std::vector<Recipe> recipes = {
        {column([](Row r) { return significance(r.hit); }), 0.7, 0.25},
        {column(relative_likelihood), 0.15, 0.08},
        {column([&](Row r) { return std::min(likelihood(r.hit), 100.0); }), 0, 0.05},
        {column([](Row r) { return lead(r, significance); }), 0, 0.2},
        {column([&](Row r) { return lead(r, likelihood); }), 0, 0.15},
        {column([](Row r) { return r.evidence.xcorr; }), 0, 0.7},
        {column([](Row r) { return r.evidence.similarity; }), 0, 4},
        {column([](Row r) { return r.evidence.emitted_share; }), 0, 3},
        {column([](Row r) { return std::log(r.evidence.fragment_error); }), 0, 0.5},
        {column([](Row r) { return std::log1p(r.hit.massmatrix.pp); }), 0, 0.4},
        {column([](Row r) { return std::log1p(r.hit.massmatrix.pp2); }), 0, 0.3},
        {column([](Row r) { return std::log1p(r.hit.massmatrix.descriptive); }), 0, 0.4},
        {column([](Row r) { return std::log(static_cast<double>(r.hit.peptide.sequence.size())); }), 0, 1},
        category([](Row r) { return std::min(r.hit.missed_cleavages, 4); }),
        category([](Row r) { return r.hit.canonical; }),
        category([](Row r) { return std::min(r.hit.charge, 5); }),
        category([&](Row r) { return variable_modifications(r.hit, settings); }),
        {[&] { return continuous_log_odds(retention_residuals(elutions, confidences), confidences); }, 0.8, 0.3},
    };
    const auto precursor_odds = [&] {
        return continuous_log_odds(
            recalibrated_errors(precursor_errors(rows, settings.precursor_tolerance), confidences), confidences);
    };
    const auto measured = [&](auto value_of, double weight) {
        return Recipe{[&confidences, values = column(value_of)] { return continuous_log_odds(values(), confidences); },
                      weight, 0.3};
    };
    if (own_precursor) {
        recipes.push_back(category([](Row r) { return r.hit.isotope_error; }));
    }
    if (std::ranges::any_of(rows, [](Row r) { return r.hit.fdr_class() != FdrClass::ordinary; })) {
        recipes.push_back(category([](Row r) { return rarity(r.hit); }));
    }
    const bool has_envelopes = std::ranges::any_of(rows, [](Row r) { return r.hit.window_share.has_value(); });
    if (own_precursor || has_envelopes) {
        recipes.push_back({precursor_odds, 1, 0.3});
    }
    if (has_envelopes) {
        recipes.push_back(category([](Row r) { return precursor_kind(r.hit); }));
        recipes.push_back(measured([](Row r) { return std::log(r.hit.window_share.value_or(unknown)); }, 0.5));
        recipes.push_back(measured([](Row r) { return std::log(r.hit.precursor_intensity.value_or(unknown)); }, 0.2));
        recipes.push_back(measured([](Row r) { return std::log(1.001 - r.hit.envelope_fit.value_or(unknown)); }, 0.5));
        recipes.push_back({column([](Row r) { return r.evidence.explained_share; }), 0, 2});
    }
    std::vector<Feature> features(recipes.size());
    tbb::parallel_for(std::size_t{0}, recipes.size(), [&](std::size_t i) {
        features[i] = {recipes[i].values(), recipes[i].prior_weight, recipes[i].prior_deviation};
    });
    return features;
}

} // namespace peptail
