#pragma once

#include "core/spectra/spectrum.h"
#include "core/support/tally.h"

#include <string>
#include <string_view>

namespace peptail {

/// The dissociations that a file names for one spectrum, which together choose its ions.
class Dissociations {
public:
    /// Takes a term of the PSI-MS vocabulary by its number. False if it is no dissociation.
    bool take_term(int number);
    /// Takes a short name, like HCD or ETD+SA, in either case. False if it is unknown.
    bool take_name(std::string_view name);
    /// Takes what stands in the place of a dissociation and is none that Peptail knows.
    void take_unknown(std::string_view name);

    bool has_electrons() const { return electrons_; }
    bool has_beam() const { return beam_; }

    /// Sets the activation, if any was named, and counts a guess in `warnings`.
    void apply_to(Spectrum& spectrum, Tally& warnings) const;

private:
    bool take_first(int number, std::string_view name);

    bool declared_ = false;
    bool electrons_ = false;
    bool beam_ = false;        ///< Gives b and y ions even after ETD, for which a trap's supplement is too gentle
    std::string_view inexact_; ///< The name of one whose ions Peptail has no model of
    std::string unknown_;
};

} // namespace peptail
