#pragma once

#include "ui/plots/figure.h"
#include "ui/state/hit_selection.h"

#include <optional>

// A point's key in these figures is its place in AnnotatedSpectrum::peaks.
namespace peptail::ui {

/// A spectrum that others are mirrored against.
struct PinnedSpectrum {
    AnnotatedSpectrum spectrum;
    QString title;
};

struct SpectrumLook {
    bool mirror = false;                          ///< With the predicted spectrum upside down
    std::optional<Tolerance> errors;              ///< With the mass errors below, out to this
    std::shared_ptr<const PinnedSpectrum> pinned; ///< Upside down, in place of the prediction
    bool rival = false;                           ///< The runner-up isomer upside down, in place of either
};

/// Of one peptide, N-terminal ions are blue and C-terminal ones red. Of several, each has its own hue.
Hue ion_hue(const AnnotatedSpectrum& spectrum, std::size_t peptide, const Ion& ion);

Figure spectrum_figure(const AnnotatedSpectrum& spectrum, const SpectrumLook& look);
/// Writes the shown hits' site probabilities under their ladders.
void add_site_probabilities(Figure& figure, const HitSelection& selection);
QString spectrum_title(const SearchResult& result, const HitSelection& selection);

/// How the intensity divides among the peptides.
Figure shares_figure(const AnnotatedSpectrum& spectrum);

} // namespace peptail::ui
