#pragma once

#include "core/annotation/spectrum_annotation.h"
#include "ui/plots/figure.h"

// What tells whether each of a spectrum's peptides was really there. Each has the hue that it has on the spectrum.
namespace peptail::ui {

/// The nearest MS1 scan around the isolation window, with each peptide's envelope.
Figure isolation_figure(const AnnotatedSpectrum& spectrum);
/// The chromatograms of those envelopes, with the time of the spectrum marked.
Figure chromatogram_figure(const AnnotatedSpectrum& spectrum);
/// The spectrum as a stack of the peptides' fitted shares, and what is left.
Figure fit_figure(const AnnotatedSpectrum& spectrum);

} // namespace peptail::ui
