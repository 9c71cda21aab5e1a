#include "core/settings/presets.h"

#include "core/support/errors.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>

namespace peptail {

std::span<const Preset> presets() {
    static const std::vector<Preset> all = {
        {"auto",
         Stored::tr("Finds the accuracy of each run and analyser from a quick first pass over its spectra"),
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

std::vector<std::string> preset_names() {
    std::vector<std::string> names;
    std::ranges::transform(presets(), std::back_inserter(names), &Preset::name);
    return names;
}

const Preset& find_preset(std::string_view name) {
    const auto found = std::ranges::find(presets(), name, &Preset::name);
    if (found == presets().end()) {
        throw SettingError(Message::tr("there is no preset {}", excerpt(name)));
    }
    return *found;
}

} // namespace peptail
