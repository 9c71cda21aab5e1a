#include "core/settings/presets.h"

#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>

namespace peptail {
namespace {

std::vector<std::string> names_of(std::span<const Preset> all) {
    std::vector<std::string> names;
    std::ranges::transform(all, std::back_inserter(names), &Preset::name);
    return names;
}

const Preset& find_among(std::span<const Preset> all, std::string_view name) {
    const auto found = std::ranges::find(all, name, &Preset::name);
    if (found == all.end()) {
        throw SettingError(Message::tr("there is no preset {}", excerpt(name)));
    }
    return *found;
}

} // namespace

std::span<const Preset> presets() {
    static const std::vector<Preset> all = {
        {"auto",
         Stored::tr("A quick first pass finds each run's accuracy, and any label or enzyme that you have not set"),
         {}},
        {"high-res", Stored::tr("Precursors and fragments from an Orbitrap or a time-of-flight analyser"), {}},
        {"ion-trap",
         Stored::tr("Fragments from an ion trap. If the precursors are from an Orbitrap, set their tolerance in ppm"),
         {{"precursor-tol", {"3Da"}}, {"fragment-tol", {"0.5Da"}}, {"isotope-errors", {"0"}}}},
        {"raid-2007",
         Stored::tr("RAId_DbS as published: any number of missed cleavages, and non-canonical N termini"),
         {{"precursor-tol", {"3Da"}},
          {"fragment-tol", {"1Da"}},
          {"isotope-errors", {"0"}},
          {"score", {"rscore"}},
          {"specificity", {"nntc"}},
          {"missed-cleavages", {"100"}},
          {"database-size", {"eq24"}},
          {"decoys", {"none"}},
          {"rescore", {"false"}}}},
    };
    return all;
}

std::span<const Preset> experiments() {
    const auto labelled = [](const std::string& tag) -> SettingValues {
        return {{"fixed-mod", {"C+Carbamidomethyl", "K+" + tag, "nterm+" + tag}}};
    };
    static const std::vector<Preset> all = {
        {"auto", Stored::tr("Find out from the spectra"), {}},
        {"standard", Stored::tr("Standard"), {{"fixed-mod", {"C+Carbamidomethyl"}}, {"variable-mod", {"M+Oxidation"}}}},
        {"phospho", Stored::tr("Phosphopeptides"), {{"variable-mod", {"M+Oxidation", "STY+Phospho"}}}},
        {"tmt", Stored::tr("Isobaric labels: TMT 6 to 11"), labelled("TMT6plex")},
        {"tmtpro", Stored::tr("Isobaric labels: TMTpro 16 or 18"), labelled("TMTpro")},
        {"itraq4", Stored::tr("Isobaric labels: iTRAQ 4"), labelled("iTRAQ4plex")},
        {"itraq8", Stored::tr("Isobaric labels: iTRAQ 8"), labelled("iTRAQ8plex")},
        {"silac",
         Stored::tr("SILAC, with Lys8 and Arg10"),
         {{"variable-mod", {"M+Oxidation", "K+Label:13C(6)15N(2)", "R+Label:13C(6)15N(4)"}},
          {"max-variable-mods", {"4"}}}},
        {"immunopeptides",
         Stored::tr("Immunopeptides (MHC class I)"),
         {{"specificity", {"none"}}, {"length", {"8-14"}}, {"fixed-mod", {"none"}}}},
        {"open", Stored::tr("Open search for unknown modifications"), {{"mass-shift", {"-150,500"}}}},
    };
    return all;
}

std::vector<std::string> preset_names() {
    return names_of(presets());
}

std::vector<std::string> experiment_names() {
    return names_of(experiments());
}

const Preset& find_preset(std::string_view name) {
    return find_among(presets(), name);
}

const Preset& find_experiment(std::string_view name) {
    return find_among(experiments(), name);
}

} // namespace peptail
