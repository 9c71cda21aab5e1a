#pragma once

#include "core/pipeline/search_job.h"
#include "core/quantification/design.h"

namespace peptail {

struct RepeatedSearch {
    SearchRequest request;            ///< With the files that were found
    std::vector<std::string> missing; ///< The others, as the result names them
    /// The result is too old to say what was chosen, so what was measured stands in the settings as if it was.
    bool has_measured_values = false;
    std::vector<DesignRow> design; ///< As the results have it. The request has none, since its file may have changed
};

/// The search that made a result. Files that are not where it says are sought in `folder` and in the one above.
RepeatedSearch repeat_search(const SearchResult& result, const Provenance& origin, const std::filesystem::path& folder);

} // namespace peptail
