#include "core/database/header_words.h"

#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace peptail::header_words {
namespace {

constexpr auto marking_words = std::to_array<std::string_view>(
    {"decoy", "rev", "reverse", "reversed", "shuffle", "shuffled", "scrambled", "xxx", "rnd", "##"});

bool is_letter_or_digit(char c) {
    return is_digit(c) || (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z');
}

} // namespace

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

std::string joined_without(std::span<const std::string_view> words, std::string_view left_out) {
    std::string joined;
    for (const auto word : words) {
        if (word.data() != left_out.data() && word != "##") {
            joined += word;
            joined += ' ';
        }
    }
    return joined;
}

std::ptrdiff_t count_marks(std::string_view text) {
    return std::ranges::count_if(words_of(text), [](auto word) { return !marking_word(word).empty(); });
}

std::vector<std::string_view> words_of(std::string_view text) {
    std::vector<std::string_view> words;
    if (text.starts_with("##")) {
        words.push_back(text.substr(0, 2));
    }
    for (auto first = text.begin(); (first = std::find_if(first, text.end(), is_letter_or_digit)) != text.end();) {
        const auto last = std::find_if_not(first, text.end(), is_letter_or_digit);
        words.emplace_back(first, last);
        first = last;
    }
    return words;
}

std::string_view marking_word(std::string_view word) {
    const auto stem = word.substr(0, word.find_last_not_of("0123456789") + 1);
    const auto* const found = std::ranges::find_if(
        marking_words, [stem](std::string_view known) { return equal_ignoring_case(known, stem); });
    const bool is_numbered = stem.size() != word.size();
    const bool may_be_gene = is_numbered && stem.size() <= 3;
    return found != marking_words.end() && !may_be_gene ? *found : "";
}

bool starts_uniprot_name(std::string_view accession, std::string_view word) {
    const auto rest = accession.substr(word.data() + word.size() - accession.data());
    const bool is_upper_case = std::ranges::none_of(word, [](char c) { return c >= 'a'; });
    if (!is_upper_case || !rest.starts_with('_')) {
        return false;
    }
    const auto species = rest.substr(1);
    return species.size() >= 3 && species.size() <= 5 && species[0] >= 'A' && species[0] <= 'Z' &&
           std::ranges::all_of(species, is_letter_or_digit);
}

std::string_view insertion(std::string_view longer, std::string_view shorter) {
    if (longer.size() <= shorter.size()) {
        return {};
    }
    const std::size_t extra = longer.size() - shorter.size();
    const auto common_end = static_cast<std::size_t>(
        std::mismatch(shorter.rbegin(), shorter.rend(), longer.rbegin()).first - shorter.rbegin());
    const std::size_t at = shorter.size() - common_end;
    return longer.starts_with(shorter.substr(0, at)) ? longer.substr(at, extra) : std::string_view();
}

} // namespace peptail::header_words
