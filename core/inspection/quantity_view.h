#pragma once

#include "core/inspection/result_tables.h"
#include "core/quantification/comparison.h"

#include <stop_token>

namespace peptail {

/// All that the Quantities tab shows of a result as a whole.
struct QuantityView {
    /// The tables must have their groups. Throws Cancelled.
    QuantityView(std::shared_ptr<const ResultTables> grouped, const std::stop_token& stop);

    std::shared_ptr<const ResultTables> tables;
    Quantities quantities;
    std::vector<std::string> accessions; ///< For each protein
    std::vector<Comparison> comparisons;
    std::vector<std::vector<double>> log2_by_sample; ///< Ascending
    std::vector<std::vector<std::optional<double>>> correlations;
};

/// One run's and channel's elution of a peptide, from before its peak to after it.
struct Chromatogram {
    IonArea area;
    std::size_t sample = 0;
    std::vector<float> seconds;
    std::vector<float> intensities;
};

/// Those of the peptide's charge that most runs have. Throws FileError or Cancelled.
std::vector<Chromatogram> chromatograms_of(const QuantityView& view, const PeptideQuantity& peptide,
                                           const std::stop_token& stop);

} // namespace peptail
