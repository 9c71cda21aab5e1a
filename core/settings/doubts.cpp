#include "core/settings/doubts.h"

#include "core/settings/methods.h"
#include "core/support/messages.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// The usual slip is the right number with the wrong unit. `least_ppm` is the tightest that instruments bear.
void doubt_tolerance(const char* setting, Tolerance given, double least_ppm, std::vector<Doubt>& doubts) {
    constexpr double widest_usual_da = 4;
    const auto other_unit = to_string(Tolerance{given.value, !given.ppm});
    if (given.ppm && given.value < least_ppm) {
        doubts.push_back({setting,
                          Message::tr("{0} ppm is tighter than instruments measure, so most true hits would be lost. "
                                      "Did you mean {0} Da?",
                                      given.value),
                          other_unit});
    } else if (!given.ppm && given.at(1000) < Tolerance{least_ppm, true}.at(1000)) {
        doubts.push_back({setting, Message::tr("{} Da is tighter than instruments measure, so most true hits would be "
                                               "lost.",
                                               given.value)});
    } else if (!given.ppm && given.value > widest_usual_da) {
        doubts.push_back({setting,
                          Message::tr("{0} Da is wider than instruments need, so the search would be slow. "
                                      "Did you mean {0} ppm?",
                                      given.value),
                          other_unit});
    }
}

void doubt_rounded_masses(const char* setting, std::span<const Modification> modifications,
                          std::vector<Doubt>& doubts) {
    for (const auto& modification : modifications) {
        if (modification.mass == std::round(modification.mass)) {
            doubts.push_back({setting, Message::tr("{} has a rounded mass, which accurate spectra will not match. "
                                                   "Give its decimals, or pick it by name.",
                                                   to_string(modification))});
        }
    }
}

void doubt_fixed_and_variable(const SearchSettings& settings, std::vector<Doubt>& doubts) {
    const auto& rules = settings.index.modifications;
    for (const auto& variable : rules.variable) {
        const auto is_same = [&](const Modification& fixed) {
            return fixed.site == variable.site && fixed.residues == variable.residues &&
                   std::abs(fixed.mass - variable.mass) < 0.001;
        };
        if (std::ranges::any_of(rules.fixed, is_same)) {
            doubts.push_back({"variable-mod", Message::tr("{} is fixed too, so no peptide is searched without it.",
                                                          to_string(variable))});
        }
    }
    if (!rules.variable.empty() && rules.max_variable == 0) {
        doubts.push_back({"variable-mod", Message::tr("None will be searched, since a peptide may have at most 0.")});
    }
}

void doubt_half_labels(const SearchSettings& settings, std::vector<Doubt>& doubts) {
    const auto& rules = settings.index.modifications;
    auto all = rules.fixed;
    all.insert(all.end(), rules.variable.begin(), rules.variable.end());
    for (const auto& label : rules.fixed) {
        const auto is_on = [&](bool terminus) {
            return std::ranges::any_of(all, [&](const Modification& one) {
                return std::abs(one.mass - label.mass) < 0.001 &&
                       (terminus ? one.at_n_terminus() : one.site == ModificationSite::residue && one.applies_to('K'));
            });
        };
        if ((label.name.starts_with("TMT") || label.name.starts_with("iTRAQ")) && is_on(true) != is_on(false)) {
            doubts.push_back({"fixed-mod", Message::tr("{} labels both K and the peptide's N terminus, but only one "
                                                       "of them is listed.",
                                                       label.name)});
        }
    }
}

} // namespace

std::vector<Doubt> doubts_about(const SearchSettings& settings) {
    std::vector<Doubt> doubts;
    doubt_tolerance("precursor-tol", settings.precursor_tolerance, 1, doubts);
    doubt_tolerance("fragment-tol", settings.fragment_tolerance, 2, doubts);
    if (settings.ion_trap_tolerance != settings.fragment_tolerance) {
        doubt_tolerance("ion-trap-tol", settings.ion_trap_tolerance, 2, doubts);
    }
    if (!is_low_resolution(settings.precursor_tolerance)) {
        doubt_rounded_masses("fixed-mod", settings.index.modifications.fixed, doubts);
        doubt_rounded_masses("variable-mod", settings.index.modifications.variable, doubts);
    }
    doubt_fixed_and_variable(settings, doubts);
    doubt_half_labels(settings, doubts);
    if (reliability_of(settings.score, settings.null_model) > Reliability::cautious) {
        doubts.push_back(
            {"score", Message::tr("Its E-values are too low: chance hits are more common than they say.")});
    }
    return doubts;
}

} // namespace peptail
