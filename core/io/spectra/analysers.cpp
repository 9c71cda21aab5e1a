#include "core/io/spectra/analysers.h"

#include "core/support/messages.h"
#include "core/support/text.h"

#include <algorithm>
#include <initializer_list>

namespace peptail {
namespace {

constexpr int quadrupole_term = 1000081;

bool mentions(std::string_view text, std::initializer_list<std::string_view> parts) {
    return std::ranges::any_of(parts, [text](auto part) { return text.find(part) != std::string_view::npos; });
}

} // namespace

std::optional<Analyser> analyser_of_term(int number) {
    switch (number) { // The terms under MS:1000443
    case 1000079:     // Fourier transform ion cyclotron resonance
    case 1000084:     // time-of-flight
    case 1000288:     // cyclotron
    case 1000484:     // orbitrap
    case 1003379:     // asymmetric track lossless time-of-flight: the Astral
        return Analyser::high_resolution;
    case 1000078: // axial ejection linear ion trap
    case 1000082: // quadrupole ion trap
    case 1000083: // radial ejection linear ion trap
    case 1000264: // ion trap
    case 1000291: // linear ion trap
    case quadrupole_term:
        return Analyser::ion_trap;
    case 1000080: // magnetic sector
    case 1000254: // electrostatic energy analyzer
    case 1000284: // stored waveform inverse Fourier transform
        return Analyser::undeclared;
    default:
        return std::nullopt;
    }
}

std::optional<Analyser> analyser_named(std::string_view name) {
    const auto text = to_lower(trim(name));
    if (text.empty() || mentions(text, {"unknown", "sector", "electrostatic energy", "stored waveform"})) {
        return Analyser::undeclared;
    }
    if (mentions(text, {"orbitrap", "ftms", "fticr", "ft-icr", "ft_icr", "fourier", "cyclotron", "tof", "flight",
                        "astms", "astral"})) {
        return Analyser::high_resolution;
    }
    if (mentions(text, {"trap", "itms", "tqms", "sqms", "triple quad"})) {
        return Analyser::ion_trap;
    }
    // Where there is room for one analyser, converters name the first, and that is a quadrupole in most hybrids.
    return mentions(text, {"quadrupole"}) ? std::optional(Analyser::undeclared) : std::nullopt;
}

void InstrumentConfiguration::take(Analyser analyser, int order) {
    if (!last_ || order >= last_order_) {
        last_ = analyser;
        last_order_ = order;
    }
}

bool InstrumentConfiguration::take_analyser_term(int number, int order) {
    const auto analyser = analyser_of_term(number);
    if (number == quadrupole_term) {
        quadrupole_ = true;
    } else if (analyser) {
        take(*analyser, order);
    }
    return analyser.has_value();
}

void InstrumentConfiguration::take_analyser_name(std::string_view name) {
    const auto analyser = analyser_named(name);
    if (!analyser) {
        take_unknown_analyser(name, last_order_);
    } else if (*analyser != Analyser::undeclared) {
        take(*analyser, last_order_);
    }
}

void InstrumentConfiguration::take_unknown_analyser(std::string_view name, int order) {
    unknown_ = excerpt(name);
    take(Analyser::undeclared, order);
}

void InstrumentConfiguration::take_model(std::string_view name) {
    const auto text = to_lower(name);
    model_has_trap_ = model_has_trap_ || mentions(text, {"ltq"});
    if (mentions(text, {"exactive", "exploris", "astral", "timstof", "tripletof", "zenotof", "qtof", "q-tof"})) {
        of_model_ = Analyser::high_resolution;
    }
}

void InstrumentConfiguration::apply_to(Spectrum& spectrum, bool sole, Tally& warnings) const {
    if (spectrum.analyser != Analyser::undeclared) {
        return;
    }
    if (!unknown_.empty()) {
        ++warnings[Stored::tr("spectra from the unknown analyser {}", unknown_)];
    }
    if (!last_) {
        spectrum.analyser = quadrupole_ && of_model_ == Analyser::undeclared ? Analyser::ion_trap : of_model_;
        return;
    }
    // An LTQ hybrid is often described by the analyser of its survey scans alone.
    const bool may_be_the_trap = sole && model_has_trap_ && *last_ == Analyser::high_resolution;
    spectrum.analyser = may_be_the_trap ? Analyser::undeclared : *last_;
}

} // namespace peptail
