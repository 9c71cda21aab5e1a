#include "core/io/export/cleavage_rules.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace peptail {

std::vector<CleavageRule> cleavage_rules(const Enzyme& enzyme) {
    constexpr std::string_view letters = "ACDEFGHIKLMNPQRSTVWY";
    std::string always_before;
    std::ranges::copy_if(letters, std::back_inserter(always_before), [&](char next) {
        return std::ranges::all_of(letters, [&](char previous) { return enzyme.cuts(previous, next); });
    });
    std::map<std::string, std::string> residues_by_blockers;
    for (const char previous : letters) {
        std::string blockers;
        std::ranges::copy_if(letters, std::back_inserter(blockers),
                             [&](char next) { return !enzyme.cuts(previous, next); });
        if (blockers.size() + always_before.size() < letters.size()) {
            residues_by_blockers[blockers] += previous;
        }
    }
    std::vector<CleavageRule> rules;
    rules.reserve(residues_by_blockers.size() + 1);
    for (const auto& [blockers, residues] : residues_by_blockers) {
        rules.push_back({true, residues, blockers});
    }
    if (!always_before.empty()) {
        rules.push_back({false, always_before, ""});
    }
    return rules;
}

std::string cleavage_pattern(const Enzyme& enzyme) {
    const auto any_of = [](const std::string& letters) { return letters.size() == 1 ? letters : '[' + letters + ']'; };
    std::vector<std::string> patterns;
    for (const auto& [after, residues, blockers] : cleavage_rules(enzyme)) {
        patterns.push_back(fmt::format("(?{}={}){}", after ? "<" : "", any_of(residues),
                                       blockers.empty() ? "" : "(?!" + any_of(blockers) + ')'));
    }
    if (patterns.empty()) {
        return "(?!)"; // It matches nowhere.
    }
    return patterns.size() == 1 ? patterns.front() : fmt::format("({})", fmt::join(patterns, ")|("));
}

} // namespace peptail
