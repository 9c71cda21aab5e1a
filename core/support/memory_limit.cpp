#include "core/support/memory_limit.h"

#include "core/support/text.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <sys/resource.h>
#include <unistd.h>
#endif

#include <algorithm>
#include <fstream>

namespace peptail {

std::optional<double> cgroup_memory(const std::filesystem::path& listing, const std::filesystem::path& mount) {
    std::optional<double> least;
    std::ifstream groups(listing);
    for (std::string line; std::getline(groups, line);) {
        const bool is_unified = line.starts_with("0::");
        if (!is_unified && line.find("memory") >= line.find('/')) {
            continue;
        }
        auto group = std::filesystem::path(line.substr(std::min(line.find('/'), line.size()))).relative_path();
        for (bool is_root = false; !is_root; group = group.parent_path()) {
            is_root = group.empty();
            std::string limit;
            std::ifstream(is_unified ? mount / group / "memory.max"
                                     : mount / "memory" / group / "memory.limit_in_bytes") >>
                limit;
            if (const auto bytes = parse_number<double>(limit)) {
                least = std::min(least.value_or(*bytes), *bytes);
            }
        }
    }
    return least;
}

#ifdef _WIN32

double machine_memory() {
    MEMORYSTATUSEX status{.dwLength = sizeof(MEMORYSTATUSEX)};
    GlobalMemoryStatusEx(&status);
    return static_cast<double>(status.ullTotalPhys);
}

std::optional<double> granted_memory() {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION job{};
    QueryInformationJobObject(nullptr, JobObjectExtendedLimitInformation, &job, sizeof job, nullptr);
    const auto flags = job.BasicLimitInformation.LimitFlags;
    if ((flags & JOB_OBJECT_LIMIT_PROCESS_MEMORY) != 0) {
        return static_cast<double>(job.ProcessMemoryLimit);
    }
    return (flags & JOB_OBJECT_LIMIT_JOB_MEMORY) != 0 ? std::optional(static_cast<double>(job.JobMemoryLimit))
                                                      : std::nullopt;
}

#else

double machine_memory() {
    return static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
}

std::optional<double> granted_memory() {
    auto least = cgroup_memory("/proc/self/cgroup", "/sys/fs/cgroup");
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA, RLIMIT_RSS}) {
        if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
            const auto bytes = static_cast<double>(limit.rlim_cur);
            least = std::min(least.value_or(bytes), bytes);
        }
    }
    return least;
}

#endif

} // namespace peptail
