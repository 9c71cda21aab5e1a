#pragma once

#include "core/proteins/protein_groups.h"
#include "core/results/reviews.h"

#include <span>
#include <string>
#include <string_view>

// The tab-separated tables of a search, as UTF-8 text.
namespace peptail {

/// The peptide-level FDR at which proteins.tsv counts peptides.
inline constexpr double protein_table_fdr = 0.05;

/// With reviews, the table has two further columns: verdict and note.
std::string psm_header(bool with_reviews = false);
/// The rows of the spectra from `first` up to, but not including, `last`.
std::string psm_rows(const SearchResult& result, std::size_t first, std::size_t last, const Reviews* reviews = nullptr);
/// The rows of these hits, with their verdicts and notes.
std::string psm_rows_of(const SearchResult& result, std::span<const HitId> hits, const Reviews& reviews);

/// The same three with the result's reporter columns at the end.
std::string psm_header_with_reporters(const SearchResult& result, bool with_reviews = false);
std::string psm_rows_with_reporters(const SearchResult& result, std::size_t first, std::size_t last);
std::string psm_rows_with_reporters(const SearchResult& result, std::span<const HitId> hits, const Reviews& reviews);

std::string peptide_table(const SearchResult& result, std::span<const PeptideRow> peptides);
std::string protein_table(const SearchResult& result, std::span<const ProteinGroup> groups);

/// A user's text as a cell: with an apostrophe in front if a spreadsheet would run it as a formula, and quoted if it
/// then holds a tab, a line end, a quote, an apostrophe or #.
std::string text_cell(std::string_view text);

} // namespace peptail
