#pragma once

#include "core/calibration/peptide_finder.h"
#include "core/calibration/report.h"
#include "core/calibration/reported_hits.h"

#include <span>

// Searches of a known mixture, where a hit is true if it is part of a protein that is really there.
namespace peptail {

struct JudgedHit {
    double ln_x = 0;
    bool correct = false;
};

struct Roc {
    ReportCurve counts; ///< TP against FP
    ReportCurve rates;  ///< TP/(TP + FN) against FP/(FP + TN)
    double area = 0;    ///< Under the rates, on linear axes
};

/// Empty unless there are both true and false hits. Equal scores pass a threshold together.
std::optional<Roc> roc(std::vector<JudgedHit> hits);

/// The hits less the false ones that come from these relatives of the present proteins.
ReportedHits without_homologs(ReportedHits reported, const PeptideFinder& present, const PeptideFinder& homologs);

/// Adds one search's curves and findings. Its decoys count as false hits, since its E-values count them. A score
/// that is no E-value gets only the curves that need none.
void add_mixture(CalibrationReport& report, const ReportedHits& reported, const PeptideFinder& present);

/// Adds the theory's curves, once all the searches are in.
void add_mixture_guides(CalibrationReport& report, std::size_t spectra);

/// Adds the best hits accepted at each proportion of false discoveries: by Sorić's formula, by decoys if there are
/// any, and in truth if `present` is given.
void add_pfd_curves(CalibrationReport& report, const ReportedHits& reported, const PeptideFinder* present);

} // namespace peptail
