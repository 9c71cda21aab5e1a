#include "core/io/spectra/dissociations.h"

#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace peptail {
namespace {

enum class DissociationKind : std::uint8_t { none, trap, beam, electrons, electrons_and_beam };

struct DissociationMethod {
    int term = 0; ///< 0 if the vocabulary has none
    std::string_view name;
    DissociationKind kind = DissociationKind::none;
    bool exact = true; ///< Otherwise `kind` is only the nearest
};

/// The terms under MS:1000044 and MS:1003181, then the names of Thermo's filter lines, Mascot and OpenMS.
constexpr auto dissociation_methods = [] {
    using enum DissociationKind;
    return std::to_array<DissociationMethod>({
        {1000133, "CID", trap},
        {1000422, "HCD", beam},
        {1002481, "HCID", beam},
        {1000598, "ETD", electrons},
        {1000250, "ECD", electrons},
        {1003294, "EAD", electrons}, // The vocabulary has it as a kind of ECD.
        {1002631, "EThcD", electrons_and_beam},
        {1003182, "ETciD", electrons},
        {1002678, {}, beam}, // supplemental beam-type CID
        {1002679, "SA", trap},
        {1002472, {}, trap}, // trap-type CID
        {1000433, "LCID", trap},
        {1000599, "PQD", trap},
        {1000282, "SORI", trap},
        {1000242, "BIRD", trap},
        {1000262, "IRMPD", beam},
        {1000135, "PSD", beam},
        {1000136, "SID", beam},
        {1002000, "LIFT", beam},
        {1001880, "INSOURCE", trap},
        {1000134, "PD", beam, false},
        {1000435, "MPD", beam, false},
        {1003246, "UVPD", beam, false},
        {1003247, "NETD", electrons, false},
        {1003249, "PTR", none}, // Proton transfer lowers the charge, and breaks nothing.
        {0, "NPTR", none},
        {0, "EE", none}, // The electron energy of EID
        {0, "EID", electrons_and_beam, false},
        {0, "ISD", electrons_and_beam, false},
        {0, "PHD", beam, false},
        {0, "IMD", beam},
        {0, "CAD", trap},
        {0, "ETD+SA", electrons},
        {0, "CID+ETD", electrons_and_beam},
        {0, "ETD+CID", electrons_and_beam},
        {0, "ETD/CID", electrons_and_beam},
    });
}();

const char* ions_after(Activation activation) {
    return activation == Activation::collision ? "b/y" : activation == Activation::electron ? "c/z" : "b/y/c/z";
}

} // namespace

bool Dissociations::take_first(int number, std::string_view name) {
    const auto method = std::ranges::find_if(dissociation_methods, [&](const DissociationMethod& one) {
        return number != 0 ? one.term == number : !name.empty() && equal_ignoring_case(one.name, name);
    });
    if (method == dissociation_methods.end()) {
        return false;
    }
    using enum DissociationKind;
    declared_ = declared_ || method->kind != none;
    electrons_ = electrons_ || method->kind == electrons || method->kind == electrons_and_beam;
    beam_ = beam_ || method->kind == beam || method->kind == electrons_and_beam;
    inexact_ = method->exact ? inexact_ : method->name;
    return true;
}

bool Dissociations::take_term(int number) {
    return take_first(number, {});
}

bool Dissociations::take_name(std::string_view name) {
    if (take_first(0, trim(name))) {
        return true;
    }
    bool known = false;
    for (const auto word : split(name, " \t+-/,_()")) {
        known = take_first(0, word) || known;
    }
    return known;
}

void Dissociations::take_unknown(std::string_view name) {
    unknown_ = excerpt(name);
    if (to_lower(name).find("electron") != std::string::npos) {
        declared_ = electrons_ = beam_ = true;
    }
}

void Dissociations::apply_to(Spectrum& spectrum, Tally& warnings) const {
    if (declared_) {
        spectrum.activation_declared = true;
        spectrum.activation = !electrons_ ? Activation::collision
                              : beam_     ? Activation::electron_and_collision
                                          : Activation::electron;
    }
    if (!inexact_.empty()) {
        ++warnings[Stored::tr("spectra from {}, whose ions Peptail has no model of and takes as {}", inexact_,
                              ions_after(spectrum.activation))];
    }
    if (!unknown_.empty()) {
        ++warnings[Stored::tr("spectra with the unknown activation {}, whose ions are taken as {}", unknown_,
                              ions_after(spectrum.activation))];
    }
}

} // namespace peptail
