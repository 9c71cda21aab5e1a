#pragma once

#include "core/quantification/moderated_test.h"
#include "core/quantification/quantities.h"

namespace peptail {

/// Two conditions, of which the first is the reference.
struct ConditionPair {
    std::string first;
    std::string second;
};

struct Comparison {
    ConditionPair conditions;
    std::vector<std::optional<Change>> changes; ///< For each of Quantities::proteins
    std::size_t in_one_only = 0; ///< Proteins that cannot be tested, since one condition has them twice and one never

    std::size_t count_within(double fdr) const;
};

/// Each pair of the conditions that have replicates.
std::vector<ConditionPair> testable_pairs(const SearchResult& result, const SampleLayout& layout);
/// Stored text on why there is no such pair.
std::string why_untested(const SearchResult& result, const SampleLayout& layout);
Comparison compare(const Quantities& quantities, const ConditionPair& conditions);

/// Pearson's r of two samples' log quantities, over the proteins that both have. Empty if those are under three.
std::optional<double> correlation(const Quantities& quantities, std::size_t first, std::size_t second);
/// One sample's log₂ quantities, ascending.
std::vector<double> log2_quantities(const Quantities& quantities, std::size_t sample);

} // namespace peptail
