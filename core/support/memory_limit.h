#pragma once

#include <filesystem>
#include <optional>

namespace peptail {

/// In bytes.
double machine_memory();

/// The least that this process's control groups, or its limits as by ulimit, allow it. Empty if none sets a limit.
std::optional<double> granted_memory();

/// The least limit of the groups that a file like /proc/self/cgroup lists, and of those above them.
std::optional<double> cgroup_memory(const std::filesystem::path& listing, const std::filesystem::path& mount);

} // namespace peptail
