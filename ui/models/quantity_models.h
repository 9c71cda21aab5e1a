#pragma once

#include "core/inspection/quantity_view.h"
#include "ui/models/table_model.h"

// The tables of the Quantities tab. Each keeps its view alive, and has all its items.
namespace peptail::ui {

/// Log₂ quantities, or spectral `counts`. With a comparison, its ratio and q-value come before the samples.
TableModel* make_protein_quantities_model(const std::shared_ptr<const QuantityView>& view, const Comparison* comparison,
                                          bool counts);
TableModel* make_peptide_quantities_model(const std::shared_ptr<const QuantityView>& view, bool counts);
/// A row for each sample, and after its name a column for each.
TableModel* make_correlations_model(const std::shared_ptr<const QuantityView>& view);

} // namespace peptail::ui
