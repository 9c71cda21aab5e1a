#pragma once

#include "core/results/result.h"

#include <map>

namespace peptail {

/// A local FDR for every hit of a result, whether or not it was rescored.
class LocalFdr {
public:
    explicit LocalFdr(const SearchResult& result);

    /// The hit's error probability, or else what its q-value implies. A hit with neither has lost to another, and
    /// has 1.
    double of(const Hit& hit) const;

private:
    /// Each step's local FDR, by its highest q-value.
    using Steps = std::map<double, double>;

    static Steps steps_of(const SearchResult& result, bool coeluted);

    Steps best_;
    Steps coeluted_;
};

} // namespace peptail
