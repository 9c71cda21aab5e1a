#include "core/quantification/comparison.h"

#include "core/support/messages.h"

#include <boost/math/statistics/bivariate_statistics.hpp>

namespace peptail {

std::size_t Comparison::count_within(double fdr) const {
    return std::ranges::count_if(changes, [fdr](const auto& change) { return change && change->q_value <= fdr; });
}

std::vector<ConditionPair> testable_pairs(const SearchResult& result, const SampleLayout& layout) {
    auto conditions = layout.conditions();
    std::erase_if(conditions, [&](const std::string& name) {
        return !result.quantification.has_intensities() ||
               std::ranges::count(layout.samples, name, &Sample::condition) < 2;
    });
    std::vector<ConditionPair> pairs;
    for (std::size_t first = 0; first < conditions.size(); ++first) {
        for (auto second = first + 1; second < conditions.size(); ++second) {
            pairs.push_back({conditions[first], conditions[second]});
        }
    }
    return pairs;
}

std::string why_untested(const SearchResult& result, const SampleLayout& layout) {
    if (!result.quantification.has_intensities()) {
        return Stored::tr("There is no test, since it needs intensities and these are spectral counts.");
    }
    if (layout.conditions().size() < 2) {
        return Stored::tr("There is no test, since the design does not name two conditions.");
    }
    return Stored::tr(
        "There is no test: without two samples or more in each of two conditions, a change cannot be told from noise.");
}

Comparison compare(const Quantities& quantities, const ConditionPair& conditions) {
    Comparison comparison{conditions};
    std::vector<TwoGroups> proteins;
    for (const auto& protein : quantities.proteins) {
        auto& [first, second] = proteins.emplace_back();
        for (std::size_t sample = 0; sample < protein.values.size(); ++sample) {
            const auto& condition = quantities.layout.samples[sample].condition;
            if (protein.values[sample] > 0 && (condition == conditions.first || condition == conditions.second)) {
                (condition == conditions.first ? first : second).push_back(std::log2(protein.values[sample]));
            }
        }
        comparison.in_one_only += (first.empty() || second.empty()) && first.size() + second.size() >= 2 ? 1 : 0;
    }
    comparison.changes = moderated_t_tests(proteins);
    return comparison;
}

std::optional<double> correlation(const Quantities& quantities, std::size_t first, std::size_t second) {
    std::vector<double> x;
    std::vector<double> y;
    for (const auto& protein : quantities.proteins) {
        if (protein.values[first] > 0 && protein.values[second] > 0) {
            x.push_back(std::log(protein.values[first]));
            y.push_back(std::log(protein.values[second]));
        }
    }
    return x.size() < 3 ? std::nullopt : std::optional(boost::math::statistics::correlation_coefficient(x, y));
}

std::vector<double> log2_quantities(const Quantities& quantities, std::size_t sample) {
    std::vector<double> logs;
    for (const auto& protein : quantities.proteins) {
        if (protein.values[sample] > 0) {
            logs.push_back(std::log2(protein.values[sample]));
        }
    }
    std::ranges::sort(logs);
    return logs;
}

} // namespace peptail
