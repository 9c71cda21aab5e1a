#pragma once

#include "core/search/sliced_searcher.h"

#include <mutex>
#include <optional>

namespace peptail {

/// Keeps the peptide index of one search for the next, in a program that makes many. Threads may share one.
class KeptIndex {
public:
    /// What is kept, if it was made of just these proteins by these rules. Otherwise it lets go of it, to make room.
    std::optional<IndexCache> find(const ProteinDatabase& database, const IndexRules& rules);
    /// Keeps the index if that is of all masses, and takes at most a quarter of the settings' memory limit.
    void keep(const IndexCache& indexes, const SearchSettings& settings);

private:
    std::mutex mutex_;
    std::optional<IndexCache> kept_;
};

} // namespace peptail
