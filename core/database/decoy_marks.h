#pragma once

#include "core/database/protein_database.h"
#include "core/support/tally.h"

#include <string_view>

namespace peptail {

/// Decides from the whole database which proteins are its own decoys, and adds any doubt to `warnings`.
///
/// A `tag` is the text that their headers hold, or "none". With "auto", a mark counts only if the database bears it
/// out: the marked entries are renamed or rearranged copies of others, or a large part of all.
void mark_decoys(ProteinDatabase& database, std::string_view tag, Tally& warnings);

} // namespace peptail
