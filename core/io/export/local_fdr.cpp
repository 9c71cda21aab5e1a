#include "core/io/export/local_fdr.h"

#include <algorithm>

namespace peptail {

LocalFdr::LocalFdr(const SearchResult& result) : best_(steps_of(result, false)), coeluted_(steps_of(result, true)) {}

// The best n targets hold n × q false ones. The local FDR is the slope of that count, pooled until it never falls.
LocalFdr::Steps LocalFdr::steps_of(const SearchResult& result, bool coeluted) {
    std::map<double, double> targets_by_q_value;
    for (const auto& searched : result.spectra) {
        for (const auto& identification : searched.identifications()) {
            const Hit& hit = identification.best();
            if (hit.coeluted == coeluted && hit.q_value && !hit.decoy) {
                ++targets_by_q_value[*hit.q_value];
            }
        }
    }
    struct Corner {
        double q_value = 0;
        double targets = 0; ///< At or under the q-value

        double slope_from(Corner earlier) const {
            return (targets * q_value - earlier.targets * earlier.q_value) / (targets - earlier.targets);
        }
    };
    std::vector<Corner> hull(1);
    for (const auto& [q_value, targets] : targets_by_q_value) {
        const Corner next{q_value, hull.back().targets + targets};
        while (hull.size() > 1 && next.slope_from(hull.back()) < hull.back().slope_from(hull[hull.size() - 2])) {
            hull.pop_back();
        }
        hull.push_back(next);
    }
    Steps steps;
    for (std::size_t i = 1; i < hull.size(); ++i) {
        steps[hull[i].q_value] = std::min(1.0, hull[i].slope_from(hull[i - 1]));
    }
    return steps;
}

double LocalFdr::of(const Hit& hit) const {
    if (const auto chance = hit.error_probability()) {
        return *chance;
    }
    const auto& steps = hit.coeluted ? coeluted_ : best_;
    const auto step = hit.q_value ? steps.lower_bound(*hit.q_value) : steps.end();
    return step == steps.end() ? 1 : step->second;
}

} // namespace peptail
