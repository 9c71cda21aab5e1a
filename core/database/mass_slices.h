#pragma once

#include "core/database/peptide_space.h"

#include <vector>

namespace peptail {

/// In bytes: half of the machine's memory, or less if a cgroup or ulimit allows less.
double default_memory_limit();

/// Cuts the mass axis into as few slices as keep a search within `memory_limit` bytes, if the index of each reaches
/// `margin` Da past both its ends. Throws SettingError if no slices are thin enough.
std::vector<MassRange> plan_slices(const PeptideSpace& space, double memory_limit, double margin);

} // namespace peptail
