#pragma once

#include <optional>
#include <span>
#include <vector>

namespace peptail {

/// When one peptide eluted in two runs, in seconds.
struct TimePair {
    double from = 0;
    double to = 0;
};

/// Maps one run's retention times onto another's, by a robust local regression (LOWESS) whose span is chosen by
/// cross-validation. Past the first and the last peptide, the shift stays as it was there.
class TimeAlignment {
public:
    /// Empty if there are too few pairs to tell how good it would be.
    static std::optional<TimeAlignment> fit(std::vector<TimePair> pairs);

    double operator()(double seconds) const;
    /// The median error for a peptide that was left out of the fit.
    double error_seconds() const { return error_seconds_; }

private:
    /// `pairs` are in order. Each knot is fitted to so many `neighbours`.
    TimeAlignment(std::span<const TimePair> pairs, std::size_t neighbours);

    std::vector<TimePair> knots_;
    double error_seconds_ = 0;
};

} // namespace peptail
