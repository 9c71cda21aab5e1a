#pragma once

#include "core/io/export/selection.h"

#include <string>

namespace peptail {

/// For a paper: how the search was made, and what it accepted. It tells only of steps that were really taken.
std::string methods_paragraph(const SearchResult& result, const ExportSelection& selection);

/// What a reader of the tables should know: skipped spectra, warnings and notes, each in a sentence.
std::vector<std::string> search_remarks(const SearchResult& result);

} // namespace peptail
