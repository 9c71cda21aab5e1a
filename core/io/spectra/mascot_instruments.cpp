#include "core/io/spectra/mascot_instruments.h"

#include "core/io/spectra/dissociations.h"
#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace peptail {
namespace {

struct MascotInstrument {
    std::string_view name;
    std::string_view dissociation;
    Analyser analyser = Analyser::undeclared;
};

// In Mascot a name only chooses the ion series, so ESI-TRAP or ESI-FTICR may stand over spectra of any resolution.
constexpr auto mascot_instruments = std::to_array<MascotInstrument>({
    {"Default", ""},
    {"ESI-QUAD-TOF", "CID", Analyser::high_resolution},
    {"MALDI-TOF-PSD", "PSD"},
    {"ESI-TRAP", "CID"},
    {"ESI-QUAD", "CID"},
    {"ESI-FTICR", "CID"},
    {"MALDI-TOF-TOF", "CID"},
    {"ESI-4SECTOR", "CID"},
    {"FTMS-ECD", "ECD", Analyser::high_resolution},
    {"ETD-TRAP", "ETD"},
    {"MALDI-QUAD-TOF", "CID", Analyser::high_resolution},
    {"MALDI-QIT-TOF", "CID"},
    {"MALDI-ISD", "ISD"},
    {"CID+ETD", "CID+ETD"},
});

} // namespace

void apply_mascot_instrument(std::string_view name, Spectrum& spectrum, Tally& warnings) {
    Dissociations dissociations;
    const auto known = std::ranges::find_if(
        mascot_instruments, [name](const MascotInstrument& one) { return equal_ignoring_case(one.name, name); });
    if (known != mascot_instruments.end()) {
        dissociations.take_name(known->dissociation);
        spectrum.analyser = known->analyser;
    } else if (!dissociations.take_name(name)) { // A Mascot server may have names of its own, like ESI-FTICR-EThcD.
        ++warnings[Stored::tr("spectra with the unknown INSTRUMENT {}", excerpt(name))];
    }
    dissociations.apply_to(spectrum, warnings);
}

} // namespace peptail
