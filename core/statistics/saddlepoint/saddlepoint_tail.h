#pragma once

#include "core/statistics/saddlepoint/cumulants.h"

#include <optional>
#include <span>
#include <vector>

namespace peptail {

struct ScoreRange {
    double lowest;
    double highest;
};

/// The upper tail of a distribution, by the saddlepoint approximation to its cumulants.
class SaddlepointTail {
public:
    /// Takes the points of sample_cumulants(). With those of sample_cumulants_near(), it holds only where it spans().
    explicit SaddlepointTail(std::span<const Cumulant> cumulants);

    double mean() const { return mean_; }
    /// False if the cumulants were too few, or those of a constant.
    bool varies() const { return !nodes_.empty(); }
    /// ln P(S ≥ score). It is 0 at or below the mean, and everywhere if the score does not vary.
    double ln_tail(double score) const;

    /// Whether its points reach past both ends.
    bool spans(ScoreRange scores) const;
    /// The θ of the middle of these scores, if a few points span them.
    std::optional<double> theta_amid(ScoreRange scores) const;

private:
    /// The saddlepoint of one score.
    struct Node {
        double theta;
        double score;     ///< K′(θ)
        double exponent;  ///< K − θK′
        double ln_factor; ///< ln P less the exponent
    };

    double mean_ = 0;
    std::vector<Node> nodes_;
};

} // namespace peptail
