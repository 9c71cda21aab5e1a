#pragma once

#include "core/prediction/confidence.h"

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace peptail {

struct Elution {
    std::string_view sequence;
    std::uint32_t run = 0;
    std::optional<double> seconds;
};

/// For each hit, how much more hydrophobic its peptide is than the confident peptides of its run at that time.
/// Not a number where the run has no times, or too few confident hits.
///
/// Hydrophobicity is a sum of residue coefficients. They start from those of Guo and others (1986) and are fitted
/// together with a parabola in time for each run.
std::vector<double> retention_residuals(std::span<const Elution> hits, std::span<const Confidence> confidences);

} // namespace peptail
