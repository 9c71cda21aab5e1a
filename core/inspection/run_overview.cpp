#include "core/inspection/run_overview.h"

#include "core/support/errors.h"
#include "core/support/even_sample.h"
#include "core/support/tails.h"

#include <boost/math/special_functions/beta.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace peptail {
namespace {

constexpr std::size_t most_points = 5000;

/// Values beyond the ends count in the end bins.
Histogram bin(const std::vector<double>& values, double low, double high, std::size_t bins) {
    Histogram histogram{low, (high - low) / static_cast<double>(bins), values.size(), std::vector<std::uint32_t>(bins)};
    for (const double value : values) {
        ++histogram.counts[static_cast<std::size_t>(
            std::min(std::max(0.0, (value - low) / histogram.width), static_cast<double>(bins - 1)))];
    }
    return histogram;
}

Curve accepted_by_fdr(std::vector<double> q_values) {
    std::ranges::sort(q_values);
    return sample_curve(0, 0.1, [&](double fdr) {
        return static_cast<double>(std::ranges::upper_bound(q_values, fdr) - q_values.begin());
    });
}

double quantile(std::vector<double> values, double share) {
    if (values.empty()) {
        return 0;
    }
    const auto index = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, index);
    return *index;
}

/// Eq. 22 solved for r, by bisection: P_M is the incomplete beta function of 1 − r².
double correlation_at(double p_model, double freedom) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < 40; ++step) {
        const double r = (low + high) / 2;
        (boost::math::ibeta(freedom / 2, 0.5, 1 - r * r) > p_model ? low : high) = r;
    }
    return low;
}

} // namespace

RunOverview survey_run(const ResultTables& tables, double fdr) {
    const auto& spectra = tables.result().spectra;
    const auto& acceptance = tables.acceptance;
    RunOverview overview;
    std::vector<double> targets;
    std::vector<double> decoys;
    std::vector<double> q_values;
    std::vector<double> errors;
    std::vector<std::size_t> accepted;
    std::vector<std::size_t> others;
    for (std::size_t index = 0; index < spectra.size(); ++index) {
        const Hit& hit = spectra[index].best();
        (hit.decoy ? decoys : targets).push_back(-std::log10(std::max(hit.e_value, 1e-300)));
        const bool is_accepted = tables.is_accepted(index, fdr);
        (is_accepted ? accepted : others).push_back(index);
        if (tables.is_accepted(index, 1)) {
            q_values.push_back(acceptance.q_value(hit).value_or(1));
        }
        if (is_accepted) {
            if (hit.has_mass_error()) {
                errors.push_back(hit.mass_error_ppm);
            }
        }
        for (std::size_t further = 1; further < tables.peptides_in(index).size(); ++further) {
            overview.coeluted += tables.is_accepted(index, fdr, further) ? 1 : 0;
        }
    }
    const double low = std::floor(std::min(quantile(targets, 0), quantile(decoys, 0)));
    const double high = std::max(std::ceil(quantile(targets, 0.995)), low + 5);
    overview.targets = bin(targets, low, high, 50);
    overview.decoys = bin(decoys, low, high, 50);
    overview.spectra_by_fdr = accepted_by_fdr(q_values);
    q_values.clear();
    for (const auto& row : tables.peptides) {
        if (!row.best->decoy) {
            q_values.push_back(acceptance.q_value(row).value_or(1));
            overview.accepted_peptides += acceptance.accepts(row, fdr) ? 1 : 0;
        }
    }
    overview.peptides_by_fdr = accepted_by_fdr(q_values);
    overview.accepted = accepted.size();
    overview.accepted_groups =
        std::ranges::count_if(tables.groups, [&](const ProteinGroup& group) { return acceptance.accepts(group, fdr); });
    overview.median_error_ppm = quantile(errors, 0.5);
    overview.accepted_sample = even_sample(accepted, most_points);
    overview.other_sample = even_sample(others, most_points);
    return overview;
}

bool GoodnessSurvey::exceeds_chance() const {
    constexpr double significance = 0.01;
    return ln_binomial_tail(static_cast<int>(fits.size()), static_cast<int>(doubtful), least_goodness) <
           std::log(significance);
}

GoodnessSurvey survey_goodness(ResultInspector& inspector, const Method& method, std::size_t most_spectra,
                               const std::stop_token& stop) {
    std::vector<std::size_t> all(inspector.file().outline().spectra.size());
    std::iota(all.begin(), all.end(), 0);
    GoodnessSurvey survey;
    std::vector<double> goodness;
    std::vector<double> slopes;
    std::vector<double> log10_p;
    std::vector<double> gumbel_goodness;
    int most_freedom = 10;
    for (const auto spectrum : even_sample(all, most_spectra)) {
        throw_if_stopped(stop);
        ++survey.tried;
        if (const auto fit = inspector.gumbel_goodness(spectrum, method)) {
            gumbel_goodness.push_back(*fit);
            survey.poor_gumbel_fits += *fit < least_gumbel_goodness ? 1 : 0;
        }
        if (const auto fit = inspector.goodness(spectrum, method)) {
            survey.fits.emplace_back(spectrum, *fit);
            goodness.push_back(fit->goodness);
            slopes.push_back(fit->slope);
            survey.uncorrelated += fit->p_model > telling_p_model ? 1 : 0;
            log10_p.push_back(std::log10(fit->p_model));
            survey.doubtful += fit->goodness < least_goodness ? 1 : 0;
            most_freedom = std::max(most_freedom, fit->degrees_of_freedom);
        }
    }
    survey.median_slope = quantile(slopes, 0.5);
    survey.slope_is_fitted = method.null_model == "clt" && !inspector.file().outline().settings.clt.fixed_n;
    survey.goodness = bin(goodness, 0, 1, 10);
    survey.gumbel_goodness = bin(gumbel_goodness, 0.88, 1, 48);
    survey.log10_p_model = bin(log10_p, std::min(std::floor(quantile(log10_p, 0)), -5.0), 0, 25);
    for (const double p_model : {1e-4, 1e-8, 1e-16}) {
        auto contour =
            sample_curve(1, most_freedom + 2, [&](double freedom) { return correlation_at(p_model, freedom); }, 60);
        std::swap(contour.x, contour.y);
        survey.contours.emplace_back(p_model, std::move(contour));
    }
    return survey;
}

} // namespace peptail
