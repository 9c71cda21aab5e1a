#pragma once

#include "core/quantification/max_lfq.h"

#include <optional>

namespace peptail {

/// For each sample, what to multiply it by so that most ions stay as they are. It goes by the commonest ratio, which
/// those that do change cannot pull aside as they would a median. Empty for a sample that shares too few ions.
std::vector<std::optional<double>> normalising_factors(std::span<const Profile> ions, std::size_t samples);

} // namespace peptail
