#pragma once

#include "core/inspection/result_inspector.h"
#include "core/inspection/result_tables.h"

#include <utility>

// The numbers behind the plots of a whole run.
namespace peptail {

struct RunOverview {
    Histogram targets; ///< Of the best hits' −log₁₀ E
    Histogram decoys;
    Curve spectra_by_fdr; ///< How many are accepted, up to an FDR of 10%
    Curve peptides_by_fdr;
    std::size_t accepted = 0;
    std::size_t accepted_peptides = 0;
    std::size_t accepted_groups = 0;
    std::size_t coeluted = 0;
    double median_error_ppm = 0; ///< Of the accepted spectra
    /// The spectra to draw: all, or of very many an even sample.
    std::vector<std::size_t> accepted_sample;
    std::vector<std::size_t> other_sample;
};

RunOverview survey_run(const ResultTables& tables, double fdr);

/// A model that has nothing to do with the scores gets a P_M this low once in a hundred.
inline constexpr double telling_p_model = 0.01;

/// Fig. 4 of the RAId_DbS paper, for a sample of the spectra.
struct GoodnessSurvey {
    std::size_t tried = 0;
    std::vector<std::pair<std::size_t, Goodness>> fits; ///< By spectrum
    Histogram goodness;
    Histogram log10_p_model;
    std::size_t doubtful = 0;                       ///< Those with a goodness number under the paper's cut-off
    std::vector<std::pair<double, Curve>> contours; ///< For a few values of P_M, ν against r
    Histogram gumbel_goodness;                      ///< Of the fits to the maxima, under the extreme-value null
    std::size_t poor_gumbel_fits = 0;
    double median_slope = 1;      ///< Of LDpdf against LMpdf
    bool slope_is_fitted = false; ///< So the goodness numbers are 1, and say nothing
    std::size_t uncorrelated = 0; ///< Those with a P_M over `telling_p_model`

    /// Whether more are doubtful than perfect models would be, whose goodness numbers are uniform.
    bool exceeds_chance() const;
};

/// Throws Cancelled.
GoodnessSurvey survey_goodness(ResultInspector& inspector, const Method& method, std::size_t most_spectra,
                               const std::stop_token& stop = {});

} // namespace peptail
