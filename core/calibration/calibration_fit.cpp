#include "core/calibration/calibration_fit.h"

#include "core/calibration/accuracy.h"
#include "core/calibration/real_database.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace peptail {
namespace {

constexpr double fewest_hits = 10;
constexpr int knots_per_decade = 3;
constexpr std::size_t tail_hits = 100;
constexpr double least_span = 1.5; ///< Sizes closer than this factor say nothing of α

/// Where ⟨FP⟩ reaches `level`, unless most lists are full by then and the curve is flattening for that reason.
std::optional<double> trusted_crossing(const FalseHits& hits, double level) {
    const auto ln_x = hits.reaching(level);
    return ln_x && hits.share_cut_short(*ln_x) <= 0.75 ? ln_x : std::nullopt;
}

/// At each level of ⟨FP⟩, ln x = a − α ln(10⁹/size), with an a of its own. One α is fitted to all levels by least
/// squares. A crossing's variance is taken as that of its count, plus that of a 10% error of the power law.
double fit_alpha(std::span<const ReportedHits> searches, std::span<const FalseHits> hits, double highest_e) {
    double covariance = 0;
    double variance = 0;
    for (const double level : log_grid(1e-9, highest_e, 2 * knots_per_decade)) {
        double weights = 0;
        double sum_size = 0;
        double sum_x = 0;
        double sum_size_x = 0;
        double sum_size_size = 0;
        for (std::size_t i = 0; i < hits.size(); ++i) {
            const double count = level * static_cast<double>(hits[i].spectra());
            if (const auto ln_x = trusted_crossing(hits[i], level); ln_x && count >= fewest_hits) {
                const double weight = 1 / (1 / count + 0.01);
                const double size = std::log(searches[i].residues);
                weights += weight;
                sum_size += weight * size;
                sum_x += weight * *ln_x;
                sum_size_x += weight * size * *ln_x;
                sum_size_size += weight * size * size;
            }
        }
        if (weights > 0) {
            covariance += sum_size_x - sum_size * sum_x / weights;
            variance += sum_size_size - sum_size * sum_size / weights;
        }
    }
    if (variance < 1e-6) {
        throw std::runtime_error(
            Message::tr("the searches have too few false hits to compare their sizes; search more spectra"));
    }
    return covariance / variance;
}

std::vector<Calibration::Knot> fit_knots(const FalseHits& pooled, double highest_e) {
    std::vector<Calibration::Knot> knots;
    auto levels = log_grid(fewest_hits / static_cast<double>(pooled.spectra()), highest_e / 1.2, knots_per_decade);
    levels.push_back(highest_e);
    for (const double level : levels) {
        const auto ln_x = trusted_crossing(pooled, level);
        if (ln_x && (knots.empty() || *ln_x > knots.back().ln_x)) {
            knots.push_back({*ln_x, std::log(pooled.per_spectrum(*ln_x))});
        }
    }
    if (knots.size() < 2) {
        throw std::runtime_error(
            Message::tr("the searches have too few false hits, or too few distinct scores, to fit a curve"));
    }
    return knots;
}

/// Hill's estimate: the most likely power of x that the best hits follow.
double fit_tail_slope(const FalseHits& pooled, std::span<const Calibration::Knot> knots) {
    const auto best = pooled.ln_x().first(std::min(tail_hits, pooled.count(knots.back().ln_x)));
    double sum = 0;
    for (const double ln_x : best) {
        sum += best.back() - ln_x;
    }
    if (sum > 0) {
        return static_cast<double>(best.size() - 1) / sum;
    }
    // The best hits are all tied, so the line's first segment goes on.
    return (knots[1].ln_e - knots[0].ln_e) / (knots[1].ln_x - knots[0].ln_x);
}

void check_alike(std::span<const ReportedHits> searches) {
    if (searches.empty()) {
        throw SettingError(Message::tr("a calibration needs at least one search of a random database"));
    }
    const auto& first = searches.front();
    for (const auto& search : searches) {
        const bool engines_differ = search.engine != first.engine && !search.engine.empty() && !first.engine.empty();
        if (search.score != first.score || search.kind != first.kind || engines_differ) {
            throw SettingError(Message::tr("{} has {} {} and {} has {} {}, but a calibration is for one engine's score",
                                           first.name, first.engine, first.score, search.name, search.engine,
                                           search.score));
        }
    }
}

void add_curves(CalibrationFit& fit, std::span<const ReportedHits> searches, std::span<const FalseHits> hits,
                double highest_e) {
    auto& [calibration, report] = fit;
    for (std::size_t i = 0; i < hits.size(); ++i) {
        const auto name = Message::tr("{} ({:.3g} residues)", searches[i].name, searches[i].residues);
        FalseHits scaled;
        scaled.pool(hits[i], calibration.size_shift(searches[i].residues));
        report.add(FigureKind::before_collapse, hits[i].curve(name, 3 * highest_e));
        report.add(FigureKind::after_collapse, scaled.curve(name, 3 * highest_e));
        warn_of_short_lists(report, searches[i].name, hits[i], hits[i].reaching(highest_e), highest_e);
        const FalseHits after(calibrated(searches[i], calibration, report.warnings));
        add_accuracy_curves(report, name, after, highest_e);
        report.findings.push_back(
            Message::tr("{}, calibrated: {}", searches[i].name, accuracy_verdict(accuracy_points(after, highest_e))));
    }
    ReportCurve line{.role = CurveRole::theory};
    for (const auto& knot : calibration.knots) {
        line.add(bounded_exp(knot.ln_x), bounded_exp(knot.ln_e));
    }
    report.add(FigureKind::after_collapse, std::move(line));
    add_guides(report, hits.front().spectra(), highest_e);
}

} // namespace

CalibrationFit fit_calibration(std::span<const ReportedHits> searches, double highest_e) {
    check_highest_e(highest_e);
    check_alike(searches);
    const std::vector<FalseHits> hits(searches.begin(), searches.end());
    CalibrationFit fit{{searches.front().engine, searches.front().score, searches.front().kind}};
    auto& [calibration, report] = fit;
    for (const auto& search : searches) {
        if (const auto doubt = suspect_real_database(search)) {
            report.findings.push_back(*doubt);
        }
    }
    calibration.fewest_residues = std::ranges::min_element(searches, {}, &ReportedHits::residues)->residues;
    calibration.most_residues = std::ranges::max_element(searches, {}, &ReportedHits::residues)->residues;
    if (calibration.most_residues >= least_span * calibration.fewest_residues) {
        calibration.alpha = fit_alpha(searches, hits, highest_e);
    } else {
        report.warnings.push_back(
            Message::tr("The databases are of one size, so α is taken as 0, and the calibration holds "
                        "for that size alone."));
    }
    FalseHits pooled;
    for (std::size_t i = 0; i < hits.size(); ++i) {
        pooled.pool(hits[i], calibration.size_shift(searches[i].residues));
    }
    calibration.knots = fit_knots(pooled, highest_e);
    calibration.tail_slope = fit_tail_slope(pooled, calibration.knots);
    calibration.origin =
        Stored::tr("Fitted to {} false hits in {} searches of {:.3g} to {:.3g} random residues.", pooled.ln_x().size(),
                   searches.size(), calibration.fewest_residues, calibration.most_residues);
    report.findings.push_back(Message::tr(
        "For the score {}, α = {:.3f}. The line has {} knots from E = {:.2g} to {:.2g}, and is extrapolated beyond "
        "them. The verdicts below are on the searches that it was fitted to: test it on a fresh one.",
        calibration.score, calibration.alpha, calibration.knots.size(), std::exp(calibration.knots.front().ln_e),
        std::exp(calibration.knots.back().ln_e)));
    add_curves(fit, searches, hits, highest_e);
    return fit;
}

} // namespace peptail
