#include "core/calibration/accuracy.h"

#include "core/statistics/fdr.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <boost/math/distributions/poisson.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

namespace peptail {
namespace {

constexpr double enough_hits = 9; ///< Their counting error is a third
constexpr double band_tail = 0.025;
constexpr double drawn_beyond = 3; ///< Curves go this many times past the range asked

using Poisson = boost::math::poisson_distribution<double>;

bool can_be_judged(const AccuracyPoint& point) {
    return point.promised >= enough_hits ||
           static_cast<double>(point.found) > quantile(Poisson(accepted_factor * point.promised), 1 - band_tail);
}

/// By what factor the promise is missed, either way.
double miss_factor(const AccuracyPoint& point) {
    const double ratio = std::max(point.ratio(), 0.5 / point.promised);
    return std::max(ratio, 1 / ratio);
}

std::string describe_miss(const AccuracyPoint& point) {
    return Message::tr("at E = {:.2g}, {} false hits were found where {:.0f} were promised", point.e_value, point.found,
                       point.promised);
}

/// Where a curve rises out of the sampling band though few hits are promised, that is said and not judged.
std::optional<AccuracyPoint> unjudged_excess(const FalseHits& hits) {
    const auto spectra = static_cast<double>(hits.spectra());
    std::optional<AccuracyPoint> rarest;
    double least_chance = band_tail;
    for (std::size_t found = 1; const double ln_e : hits.ln_x()) {
        const AccuracyPoint point{bounded_exp(ln_e), bounded_exp(ln_e) * spectra, found++};
        if (point.e_value >= lowest_judged_e(hits.spectra())) {
            break;
        }
        const double chance = cdf(complement(Poisson(point.promised), static_cast<double>(point.found - 1)));
        if (chance < least_chance) {
            least_chance = chance;
            rarest = point;
        }
    }
    return rarest;
}

void add_guides_to(CalibrationReport& report, FigureKind kind, double spectra, double highest) {
    ReportCurve diagonal{.role = CurveRole::theory};
    ReportCurve factor{.role = CurveRole::factor_band};
    ReportCurve sampling{.role = CurveRole::sampling_band};
    for (const double e : log_grid(1 / spectra, highest, 10)) {
        diagonal.add(e, e);
    }
    for (const double e : log_grid(0.03 / spectra, highest, 10)) { // The first false hit may come that early.
        factor.add(e, e / accepted_factor);
        factor.y_high.push_back(e * accepted_factor);
        sampling.add(e, quantile(Poisson(e * spectra), band_tail) / spectra);
        sampling.y_high.push_back(quantile(Poisson(e * spectra), 1 - band_tail) / spectra);
    }
    report.add(kind, std::move(diagonal));
    report.add(kind, std::move(factor));
    if (kind == FigureKind::false_hits) {
        report.add(kind, std::move(sampling));
    }
}

} // namespace

std::vector<AccuracyPoint> accuracy_points(const FalseHits& hits, double highest_e) {
    const auto spectra = static_cast<double>(hits.spectra());
    std::vector<AccuracyPoint> points;
    for (const double decade : log_grid(1e-9, highest_e, 1)) {
        for (const double e : {decade, 3 * decade}) {
            if (e * spectra >= 1 && e <= highest_e * (1 + 1e-9)) {
                points.push_back({e, e * spectra, hits.count(std::log(e) + 1e-12)});
            }
        }
    }
    return points;
}

double lowest_judged_e(std::size_t spectra) {
    const double least = enough_hits / static_cast<double>(std::max<std::size_t>(spectra, 1)) * (1 - 1e-9);
    const double decade = std::pow(10, std::floor(std::log10(least)));
    return least <= 3 * decade ? 3 * decade : 10 * decade;
}

std::string accuracy_verdict(std::span<const AccuracyPoint> points) {
    std::vector<AccuracyPoint> judged;
    std::ranges::copy_if(points, std::back_inserter(judged), can_be_judged);
    if (judged.empty()) {
        return Message::tr("There are too few spectra to tell whether the E-values hold.");
    }
    if (const auto most = std::ranges::max(judged, {}, &AccuracyPoint::ratio); most.ratio() > accepted_factor) {
        return Message::tr("The E-values are too small, so hits look better than they are: {}.", describe_miss(most));
    }
    const auto worst = std::ranges::max(judged, {}, miss_factor);
    if (miss_factor(worst) > accepted_factor) {
        return Message::tr("The E-values are too large, so hits look worse than they are: {}.", describe_miss(worst));
    }
    return Message::tr("The E-values can be believed from E = {:.2g} to {:.2g}, where the false hits are within a "
                       "factor of {:.1f} of what they promise. Smaller E-values were not judged, for want of hits.",
                       judged.front().e_value, judged.back().e_value, std::ceil(miss_factor(worst) * 10) / 10);
}

void check_highest_e(double highest_e) {
    if (!(highest_e >= 0.001 && highest_e <= 100)) {
        throw SettingError(Message::tr("the highest E-value to test must be from 0.001 to 100"));
    }
}

void warn_of_short_lists(CalibrationReport& report, const std::string& name, const FalseHits& hits,
                         std::optional<double> ln_x, double highest_e) {
    if (!ln_x || hits.share_cut_short(*ln_x) > 0.1) {
        report.warnings.push_back(Message::tr(
            "{} has too few hits per spectrum for E up to {:.2g}: most spectra list no more than {}, so false hits "
            "are undercounted near that end. Have the engine report {:.0f} or more, or ask for a lower range.",
            name, highest_e, hits.depth(), std::max(5 + 5 * highest_e, 2.0 * static_cast<double>(hits.depth()))));
    }
}

void add_accuracy_curves(CalibrationReport& report, const std::string& name, const FalseHits& hits, double highest_e) {
    report.add(FigureKind::false_hits, hits.curve(name, drawn_beyond * highest_e));
    ReportCurve dpv{name};
    for (const double e : log_grid(1e-8, 10, 20)) {
        if (const double observed = hits.share_with_hit(std::log(e)); observed > 0) {
            dpv.add(database_p_value(e), observed);
        }
    }
    report.add(FigureKind::dpv, std::move(dpv));
}

void add_accuracy(CalibrationReport& report, const std::string& name, const FalseHits& hits, double highest_e) {
    add_accuracy_curves(report, name, hits, highest_e);
    const auto points = accuracy_points(hits, highest_e);
    std::vector<std::string> ratios;
    ratios.reserve(points.size());
    for (const auto& point : points) {
        ratios.push_back(Message::tr("{}/{:.0f} at E = {:.2g}", point.found, point.promised, point.e_value));
    }
    auto& finding = report.findings.emplace_back(name + ": " + accuracy_verdict(points));
    if (!ratios.empty()) {
        finding += '\n' + Message::tr("Found/promised in {} spectra: {}.", hits.spectra(), fmt::join(ratios, ", "));
    }
    if (const auto excess = ratios.empty() ? std::nullopt : unjudged_excess(hits)) {
        finding +=
            '\n' +
            Message::tr(
                "Far out, the curve rises above the band of counting error: {} false hits at E = {:.2g}, where {:.2g} "
                "were promised. Chance, repeated spectra of one peptide, or E-values that are too small can do that.",
                excess->found, excess->e_value, excess->promised);
    }
    warn_of_short_lists(report, name, hits,
                        hits.reaching(highest_e) ? std::optional(std::log(highest_e)) : std::nullopt, highest_e);
}

void add_guides(CalibrationReport& report, std::size_t spectra, double highest_e) {
    if (report.find(FigureKind::false_hits) != nullptr) {
        add_guides_to(report, FigureKind::false_hits, static_cast<double>(spectra), drawn_beyond * highest_e);
        std::ranges::find(report.figures, FigureKind::false_hits, &ReportFigure::kind)->judged_from =
            lowest_judged_e(spectra);
    }
    if (report.find(FigureKind::dpv) != nullptr) {
        add_guides_to(report, FigureKind::dpv, static_cast<double>(spectra), 1);
    }
}

} // namespace peptail
