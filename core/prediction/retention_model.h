#pragma once

#include "core/chemistry/peptide.h"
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
    std::span<const PlacedModification> modifications;
};

/// For each hit, how much more hydrophobic its peptide is than the confident peptides of its run at that time.
/// Not a number where the run has no times, or too few confident hits.
///
/// Hydrophobicity is the shipped network's. It is adapted by a cubic in time for each run, and by a ridge regression,
/// which all runs share, on the residues and on the network's several gradients. No peptide corrects itself.
std::vector<double> retention_residuals(std::span<const Elution> hits, std::span<const Confidence> confidences);

} // namespace peptail
