#pragma once

#include "core/results/result.h"

#include <string>

namespace peptail {

/// The content of summary.json.
std::string summary_json(const SearchResult& result);

/// A few lines for a person.
std::string summary_text(const SearchResult& result);

} // namespace peptail
