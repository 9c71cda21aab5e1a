#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace peptail {

/// A term of the field. The window's tooltips and glossary, the HTML report and docs/glossary.md are made from these.
struct GlossaryEntry {
    std::string term;                   ///< Stored text
    std::string symbol;                 ///< Its abbreviation, if it has one; the same in every language
    std::string meaning;                ///< Stored text
    std::vector<std::string> spellings; ///< Other words that stand for it

    /// Like "False discovery rate (FDR)". `name` is the term, in any language.
    std::string heading(std::string_view name) const;
};

/// In the alphabetical order of English.
std::span<const GlossaryEntry> glossary();

} // namespace peptail
