#pragma once

#include "core/inspection/quantity_view.h"
#include "ui/plots/figure.h"

// A point that stands for a protein has its index as a key.
namespace peptail::ui {

/// The FDR at which a protein is marked as changed.
inline constexpr double change_fdr = 0.05;

Figure volcano_figure(const QuantityView& view, const Comparison& comparison);
Figure distributions_figure(const QuantityView& view);
Figure sample_pair_figure(const QuantityView& view, std::size_t first, std::size_t second);
Figure chromatograms_figure(const QuantityView& view, const PeptideQuantity& peptide,
                            std::span<const Chromatogram> chromatograms);
/// A point's key is the index of its hit among the peptide's.
Figure reporters_figure(const QuantityView& view, const PeptideQuantity& peptide);

} // namespace peptail::ui
