#include "core/pipeline/kept_index.h"

#include "core/database/mass_slices.h"

namespace peptail {

std::optional<IndexCache> KeptIndex::find(const ProteinDatabase& database, const IndexRules& rules) {
    const std::scoped_lock lock(mutex_);
    if (kept_ && (kept_->space().rules() != rules || kept_->space().database() != database)) {
        kept_.reset();
    }
    return kept_;
}

void KeptIndex::keep(const IndexCache& indexes, const SearchSettings& settings) {
    const double limit = settings.memory_gb > 0 ? settings.memory_gb * 1e9 : default_memory_limit();
    const auto bytes = static_cast<double>(indexes.space().count({}) * sizeof(PeptideForm));
    // What a PEFF header's modifications weigh can change with the user's own Unimod file.
    const bool is_worth_keeping =
        indexes.holds({}) && bytes <= limit / 4 && !indexes.space().annotated().has_annotations();
    const std::scoped_lock lock(mutex_);
    kept_ = is_worth_keeping ? std::optional(indexes) : std::nullopt;
}

} // namespace peptail
