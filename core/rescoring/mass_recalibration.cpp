#include "core/rescoring/mass_recalibration.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace peptail {
namespace {

/// Enough for a median that is far steadier than one error.
constexpr std::size_t hits_per_knot = 100;

double median_of(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return values.empty() ? 0 : *middle;
}

/// A line through the medians of equal groups of points, level beyond its ends.
class RunningMedian {
public:
    /// There must be some.
    explicit RunningMedian(std::vector<std::pair<double, double>> points) {
        std::ranges::sort(points);
        const std::size_t groups = std::max<std::size_t>(points.size() / hits_per_knot, 1);
        for (std::size_t group = 0; group < groups; ++group) {
            const std::size_t first = points.size() * group / groups;
            const std::size_t last = points.size() * (group + 1) / groups;
            std::vector<double> values;
            for (auto i = first; i < last; ++i) {
                values.push_back(points[i].second);
            }
            x_.push_back(points[(first + last) / 2].first);
            y_.push_back(median_of(values));
        }
    }

    double at(double x) const {
        const auto next = static_cast<std::size_t>(std::ranges::upper_bound(x_, x) - x_.begin());
        if (next == 0 || next == x_.size()) {
            return next == 0 ? y_.front() : y_.back();
        }
        return std::lerp(y_[next - 1], y_[next], (x - x_[next - 1]) / (x_[next] - x_[next - 1]));
    }

private:
    std::vector<double> x_;
    std::vector<double> y_;
};

struct RunHits {
    std::vector<std::size_t> all;
    std::vector<std::size_t> confident;
};

template <class AxisOf>
void take_out_drift(const RunHits& hits, const AxisOf& axis_of, std::vector<double>& residuals) {
    std::vector<std::pair<double, double>> points;
    points.reserve(hits.confident.size());
    for (const auto hit : hits.confident) {
        points.emplace_back(axis_of(hit), residuals[hit]);
    }
    const RunningMedian drift(std::move(points));
    for (const auto hit : hits.all) {
        residuals[hit] -= drift.at(axis_of(hit));
    }
}

} // namespace

std::vector<double> recalibrated_errors(std::span<const MeasuredError> errors,
                                        std::span<const Confidence> confidences) {
    std::vector<double> residuals;
    std::map<std::uint32_t, RunHits> runs;
    std::vector<double> of_all_runs;
    for (std::size_t hit = 0; hit < errors.size(); ++hit) {
        residuals.push_back(errors[hit].error);
        auto& run = runs[errors[hit].run];
        run.all.push_back(hit);
        if (confidences[hit] == Confidence::confident && !std::isnan(errors[hit].error)) {
            run.confident.push_back(hit);
            of_all_runs.push_back(errors[hit].error);
        }
    }
    const double common_offset = median_of(of_all_runs);
    for (const auto& entry : runs) {
        const RunHits& run = entry.second;
        if (run.confident.size() >= fewest_confident_hits) {
            take_out_drift(run, [&](std::size_t hit) { return errors[hit].seconds.value_or(0); }, residuals);
            take_out_drift(run, [&](std::size_t hit) { return errors[hit].mz; }, residuals);
        } else {
            for (const auto hit : run.all) {
                residuals[hit] -= common_offset;
            }
        }
    }
    return residuals;
}

} // namespace peptail
