#pragma once

#include "core/inspection/run_overview.h"
#include "ui/plots/figure.h"

#include <optional>

namespace peptail::ui {

/// E-values of targets and decoys; identifications against FDR; mass errors; retention times. A point's key is its
/// spectrum.
std::vector<Figure> overview_figures(const std::shared_ptr<const ResultTables>& tables, const RunOverview& overview,
                                     double fdr);
/// Goodness numbers; ν against r; P_M.
std::vector<Figure> goodness_survey_figures(const std::shared_ptr<const ResultTables>& tables,
                                            const GoodnessSurvey& survey);
/// Whether the null models describe the chance scores, in a few sentences that start with the answer.
QString goodness_answer(const GoodnessSurvey& survey);
/// The extreme-value paper's goodness of fit, over the same spectra.
Figure gumbel_survey_figure(const GoodnessSurvey& survey);

/// A bar's key is its peptide.
Figure coverage_figure(const ResultTables& tables, std::uint32_t protein,
                       std::span<const ResultTables::Placement> placements,
                       std::optional<std::size_t> selected_peptide);

} // namespace peptail::ui
