#pragma once

#include "core/search/result.h"

#include <string>

namespace peptail {

/// The target hits as in Table 1 of RAId_DbS, tab-separated. A hit has one row for each way in which its proteins
/// spell it, I or L, with the residue before it in front, or [ at a protein's start.
std::string raid_report(const SearchResult& result);

} // namespace peptail
