#pragma once

#include <cstddef>
#include <map>
#include <string>

namespace peptail {

/// How often each thing happened, by its description.
using Tally = std::map<std::string, std::size_t>;

inline void add_to(Tally& sum, const Tally& more) {
    for (const auto& [reason, count] : more) {
        sum[reason] += count;
    }
}

} // namespace peptail
