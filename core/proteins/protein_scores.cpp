#include "core/proteins/protein_scores.h"

#include "core/support/tails.h"

#include <cmath>
#include <numbers>

namespace peptail {

using std::numbers::ln10;

double descriptive_protein_score(std::span<const double> match_scores) {
    const auto above = [](double score) { return std::exp(ln_normal_tail((score - 20) / 5)); };
    double sum = 0;
    for (const double score : match_scores) {
        sum += score * (above(0) - above(score));
    }
    return sum;
}

double protein_pp(std::span<const double> match_pp_values, double comparisons, double p1, double beta_c) {
    double sum = 0;
    for (const double pp : match_pp_values) {
        sum += pp >= beta_c ? pp : 0;
    }
    const double reported = p1 * std::pow(10, -beta_c);
    const double mean = reported * (1 / ln10 + beta_c); // Eq. 40
    const double variance =
        reported * (2 / (ln10 * ln10) + 2 * beta_c / ln10 + beta_c * beta_c) - mean * mean; // Eq. 41
    return sum > 0 ? -ln_normal_tail((sum - comparisons * mean) / std::sqrt(comparisons * variance)) / ln10 : 0;
}

} // namespace peptail
