#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// The words of a FASTA header, and which of them may mark a decoy. decoy_marks.cpp weighs the evidence for a mark.
namespace peptail::header_words {

bool is_digit(char c);

/// The runs of letters and digits, after any ## at the start.
std::vector<std::string_view> words_of(std::string_view text);

/// The words, each followed by a space, without any ## and without `left_out`, which is known by its address.
std::string joined_without(std::span<const std::string_view> words, std::string_view left_out);

/// The marking word that this is, or nothing. A long one may be numbered, as in Decoy12; REV1 is a gene.
std::string_view marking_word(std::string_view word);

/// How many words of the text are marking words.
std::ptrdiff_t count_marks(std::string_view text);

/// UniProt names an entry by its protein and species, as in REV_HV1H2. `word` is a view into `accession`.
bool starts_uniprot_name(std::string_view accession, std::string_view word);

/// What `longer` has in one place that `shorter` lacks, if that is all the difference.
std::string_view insertion(std::string_view longer, std::string_view shorter);

} // namespace peptail::header_words
