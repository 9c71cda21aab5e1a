#pragma once

#include "core/results/hit.h"
#include "core/settings/settings.h"

namespace peptail {

/// Gives the hit this precursor, with its isotope error and mass error.
void set_precursor(Hit& hit, const Precursor& precursor, const SearchSettings& settings, double peptide_mass);

/// After that, for a hit of an open search whose shift takes up the error. Its peptide is yet to bear it.
void set_shift(Hit& hit, double shift, int isotope_error);

/// For a hit that was found in the isolation window: gives it the nearest of the spectrum's precursors that it fits
/// within the tolerance, or else the source `window`.
void find_precursor(Hit& hit, const Spectrum& spectrum, const SearchSettings& settings);

/// Gives the hit the intensity, share and fit of its precursor's envelope, if the MS1 window has that.
void describe_envelope(Hit& hit, const SurveyWindow& window);

} // namespace peptail
