#pragma once

#include "core/spectra/spectrum.h"
#include "core/support/tally.h"

#include <optional>
#include <string>
#include <string_view>

// Analyser::ion_trap stands for every analyser of unit resolution. One that is known, but may have either resolution,
// is Analyser::undeclared.
namespace peptail {

/// Of a term of the PSI-MS vocabulary. Empty if it is no analyser.
std::optional<Analyser> analyser_of_term(int number);

/// Of free text, like "FTMS" or "linear ion trap". Empty if it is unknown.
std::optional<Analyser> analyser_named(std::string_view name);

/// One configuration of an instrument, which says where its fragments are measured.
class InstrumentConfiguration {
public:
    /// `order` is the place along the ions' path. False if the term is no analyser.
    bool take_analyser_term(int number, int order = 0);
    /// Takes free text, and keeps it for a warning if it is unknown.
    void take_analyser_name(std::string_view name);
    /// Takes a term that stands in the place of an analyser and is none that Peptail knows.
    void take_unknown_analyser(std::string_view name, int order);
    /// Takes text that may be the name of the model.
    void take_model(std::string_view name);

    /// Sets the analyser, unless the spectrum has one. `sole` says that the file has no other configuration.
    void apply_to(Spectrum& spectrum, bool sole, Tally& warnings) const;

private:
    void take(Analyser analyser, int order);

    std::optional<Analyser> last_; ///< Quadrupoles aside, which in a hybrid only select the precursor
    int last_order_ = 0;
    bool quadrupole_ = false;
    Analyser of_model_ = Analyser::undeclared;
    bool model_has_trap_ = false;
    std::string unknown_;
};

} // namespace peptail
