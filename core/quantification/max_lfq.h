#pragma once

#include <span>
#include <vector>

namespace peptail {

/// The intensities of one ion or protein in several samples. 0 is a missing value.
using Profile = std::vector<double>;

/// MaxLFQ (Cox et al., 2014): the profile that best fits the median ratios of each pair of samples, scaled to the
/// summed intensity. Samples that no chain of shared ions ties to the best-covered ones stay missing.
Profile max_lfq(std::span<const Profile> ions, std::size_t samples);

} // namespace peptail
