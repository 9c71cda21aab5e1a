#include "core/search/query.h"

#include "core/survey/envelopes.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace peptail {
namespace {

/// The null model evd borrows peptides from up to 20 Da away, if a spectrum has too few.
constexpr double null_model_reach = 21;

/// Whether the envelope is the recorded precursor, at one of its isotope errors.
bool is_tried_by(const Precursor& recorded, const SurveyPrecursor& envelope, const SearchSettings& settings) {
    const double mass = neutral_mass_of(envelope.mz, envelope.charge);
    const double reach = std::min(mass * survey_ppm * 1e-6, settings.precursor_tolerance.at(mass) / 2);
    return recorded.charge == envelope.charge && std::ranges::any_of(settings.isotope_errors, [&](int error) {
               return std::abs(recorded.neutral_mass() - error * isotope_spacing - mass) <= reach;
           });
}

std::vector<CandidateRange> without(std::span<const CandidateRange> ranges, CandidateRange taken) {
    std::vector<CandidateRange> left;
    for (const auto [first, last] : ranges) {
        for (const CandidateRange part :
             {CandidateRange{first, std::min(last, taken.first)}, CandidateRange{std::max(first, taken.last), last}}) {
            if (part.first < part.last) {
                left.push_back(part);
            }
        }
    }
    return left;
}

} // namespace

std::vector<int> charges_to_try(const Spectrum& spectrum, const SearchSettings& settings) {
    if (!spectrum.charges.empty()) {
        return spectrum.charges;
    }
    std::vector<int> charges(settings.max_charge - settings.min_charge + 1);
    std::iota(charges.begin(), charges.end(), settings.min_charge);
    return charges;
}

std::vector<Precursor> precursors_to_try(const Spectrum& spectrum, const SearchSettings& settings) {
    const std::vector recorded{ListedPrecursor{spectrum.precursor_mz}};
    std::vector<Precursor> precursors;
    for (const auto [mz, charge] : spectrum.listed_precursors.empty() ? recorded : spectrum.listed_precursors) {
        for (const int tried : charge > 0 ? std::vector{charge} : charges_to_try(spectrum, settings)) {
            precursors.push_back({mz, tried, spectrum.activation});
        }
    }
    const std::size_t recorded_count = precursors.size();
    for (const auto& envelope : settings.tries_survey_precursors() ? std::span(spectrum.survey.precursors)
                                                                   : std::span<const SurveyPrecursor>()) {
        const auto is_envelope = [&](const Precursor& known) { return is_tried_by(known, envelope, settings); };
        if (std::ranges::none_of(std::span(precursors).first(recorded_count), is_envelope)) {
            precursors.push_back({envelope.mz, envelope.charge, spectrum.activation, PrecursorSource::survey});
        }
    }
    return precursors;
}

std::span<const int> isotope_errors_of(const Precursor& precursor, const SearchSettings& settings) {
    static constexpr std::array none = {0};
    return precursor.source == PrecursorSource::survey ? std::span<const int>(none) : settings.isotope_errors;
}

bool falls_in(MassRange slice, const Spectrum& spectrum, int charge) {
    return falls_in(slice, Precursor{spectrum.precursor_mz, charge});
}

bool falls_in(MassRange slice, const Precursor& precursor) {
    return slice.holds(std::clamp(precursor.neutral_mass(), 0.0, MassRange().heaviest - 1));
}

Query own_query(const PeptideIndex& index, const SearchSettings& settings, const Spectrum& spectrum, int charge) {
    return own_query(index, settings, {spectrum.precursor_mz, charge, spectrum.activation}, {});
}

Query own_query(const PeptideIndex& index, const SearchSettings& settings, const Precursor& precursor,
                std::span<const Precursor> earlier) {
    Query query{precursor};
    const double neutral_mass = query.precursor.neutral_mass() * (1 - settings.precursor_offset * 1e-6);
    const double reach = settings.precursor_tolerance.at(neutral_mass);
    const auto errors = isotope_errors_of(precursor, settings);
    for (auto error = errors.rbegin(); error != errors.rend(); ++error) {
        const double mass = neutral_mass - *error * isotope_spacing;
        auto range = index.between(mass - reach, mass + reach);
        range.first = std::max(range.first, query.ranges.empty() ? 0 : query.ranges.back().last);
        if (range.first < range.last) {
            query.ranges.push_back(range);
        }
    }
    for (const auto& other : earlier) {
        if (other.charge == precursor.charge) {
            for (const auto taken : own_query(index, settings, other, {}).ranges) {
                query.ranges = without(query.ranges, taken);
            }
        }
    }
    return query;
}

Query coeluted_query(const PeptideIndex& index, const Spectrum& spectrum, int charge) {
    const auto [low, high] = isolation_window(spectrum);
    Query query{{spectrum.precursor_mz, charge, spectrum.activation}, {}, true};
    if (const auto range = index.between(neutral_mass_of(low, charge), neutral_mass_of(high, charge));
        range.first < range.last) {
        query.ranges.push_back(range);
    }
    return query;
}

std::vector<CandidateRange> ranges_at(const PeptideIndex& index, std::span<const Precursor> precursors, int charge) {
    constexpr double rounding = fixed_mass_unit / 2;
    std::vector<CandidateRange> ranges;
    for (const auto& precursor : precursors) {
        if (precursor.charge == charge) {
            ranges.push_back(index.between(precursor.neutral_mass() - rounding, precursor.neutral_mass() + rounding));
        }
    }
    std::ranges::sort(ranges, {}, &CandidateRange::first);
    ranges.erase(std::ranges::unique(ranges, {}, &CandidateRange::first).begin(), ranges.end());
    return ranges;
}

double own_reach(const SearchSettings& settings) {
    const double heaviest = settings.index.max_mass;
    const int isotopes = std::max(-settings.isotope_errors.front(), settings.isotope_errors.back());
    const auto shifts = settings.mass_shifts.value_or(ShiftRange());
    return 1.1 * (settings.precursor_tolerance.at(heaviest) + std::abs(settings.precursor_offset) * 1e-6 * heaviest) +
           isotopes * isotope_spacing + null_model_reach + std::max({0.0, -shifts.lowest, shifts.highest});
}

double coeluted_reach(const SearchSettings& settings, const Spectrum& spectrum, int charge) {
    const auto [low, high] = isolation_window(spectrum);
    return own_reach(settings) + charge * std::max(spectrum.precursor_mz - low, high - spectrum.precursor_mz);
}

} // namespace peptail
