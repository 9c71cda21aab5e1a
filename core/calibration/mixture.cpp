#include "core/calibration/mixture.h"

#include "core/calibration/accuracy.h"
#include "core/statistics/fdr.h"
#include "core/support/messages.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>

namespace peptail {
namespace {

std::vector<double> true_fraction_grid() {
    return log_grid(1e-4, 10, 10);
}

/// Eq. 1 of Alves et al. (2007) expects e^−E.
ReportCurve true_fraction(const std::string& name, std::span<const JudgedHit> hits) {
    ReportCurve curve{name};
    for (const double e : true_fraction_grid()) {
        double passed = 0;
        double correct = 0;
        for (const double limit = std::log(e); const auto& hit : hits) {
            passed += hit.ln_x <= limit ? 1 : 0;
            correct += hit.ln_x <= limit && hit.correct ? 1 : 0;
        }
        if (passed > 0) {
            curve.add(e, correct / passed);
        }
    }
    return curve;
}

/// The targets with a q-value at or under each of a range of limits.
ReportCurve retrieval(std::string name, std::span<const Competitor> hits, std::span<const double> q_values) {
    ReportCurve curve{std::move(name)};
    for (const double limit : log_grid(1e-3, 0.32, 20)) {
        double accepted = 0;
        for (std::size_t i = 0; i < hits.size(); ++i) {
            accepted += !hits[i].decoy && q_values[i] <= limit * (1 + 1e-9) ? 1 : 0;
        }
        curve.add(limit, accepted);
    }
    return curve;
}

/// The lowest share of false ones among the targets that pass any threshold that admits each hit.
std::vector<double> true_q_values(std::span<const Competitor> sorted, const std::vector<bool>& correct) {
    std::vector<double> q_values(sorted.size(), 1);
    double targets = 0;
    double wrong = 0;
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        targets += sorted[i].decoy ? 0 : 1;
        wrong += sorted[i].decoy || correct[i] ? 0 : 1;
        if (targets > 0 && (i + 1 == sorted.size() || sorted[i + 1].e_value > sorted[i].e_value)) {
            q_values[i] = wrong / targets;
        }
    }
    for (auto i = q_values.size(); i > 1; --i) {
        q_values[i - 2] = std::min(q_values[i - 2], q_values[i - 1]);
    }
    return q_values;
}

} // namespace

std::optional<Roc> roc(std::vector<JudgedHit> hits) {
    const auto positives = static_cast<double>(std::ranges::count_if(hits, &JudgedHit::correct));
    const auto negatives = static_cast<double>(hits.size()) - positives;
    if (positives == 0 || negatives == 0) {
        return std::nullopt;
    }
    std::ranges::sort(hits, {}, &JudgedHit::ln_x);
    Roc result;
    double true_hits = 0;
    double false_hits = 0;
    for (std::size_t i = 0; i < hits.size();) {
        const double true_before = true_hits;
        const double false_before = false_hits;
        for (const double threshold = hits[i].ln_x; i < hits.size() && hits[i].ln_x == threshold; ++i) {
            if (hits[i].correct) {
                ++true_hits;
            } else {
                ++false_hits;
            }
        }
        result.area += (false_hits - false_before) * (true_hits + true_before) / 2 / positives / negatives;
        // False hits are drawn on a logarithmic axis, where a point for each 2% is enough.
        if (false_hits > 0 &&
            (result.counts.x.empty() || false_hits > 1.02 * result.counts.x.back() || i == hits.size())) {
            result.counts.add(false_hits, true_hits);
            result.rates.add(false_hits / negatives, true_hits / positives);
        }
    }
    return result;
}

ReportedHits without_homologs(ReportedHits reported, const PeptideFinder& present, const PeptideFinder& homologs) {
    std::erase_if(reported.hits,
                  [&](const ReportedHit& hit) { return homologs.holds(hit.peptide) && !present.holds(hit.peptide); });
    reported.name = Message::tr("{}, without homologs", reported.name);
    return reported;
}

void add_pfd_curves(CalibrationReport& report, const ReportedHits& reported, const PeptideFinder* present) {
    auto best = reported.best_hits();
    std::ranges::sort(best, {}, [&](const ReportedHit* hit) { return reported.ln_x(*hit); });
    const bool e_values = reported.kind == ScoreKind::e_value;
    std::vector<Competitor> hits;
    std::vector<bool> correct;
    for (const auto* hit : best) {
        hits.push_back({e_values ? hit->score : reported.ln_x(*hit), hit->decoy});
        correct.push_back(present != nullptr && present->holds(hit->peptide));
    }
    std::vector<std::string> counts;
    // Adds a curve, and gives its height at 1%.
    const auto add = [&](std::string name, const std::vector<double>& q_values) {
        auto curve = retrieval(std::move(name), hits, q_values);
        const double identified = curve.y[std::ranges::lower_bound(curve.x, 0.00999) - curve.x.begin()];
        report.add(FigureKind::pfd, std::move(curve));
        return identified;
    };
    const bool decoys = reported.has_decoys();
    if (e_values) {
        const double identified = add(Message::tr("{}: by Sorić", reported.name),
                                      soric_q_values(hits, reported.spectrum_count(), decoys ? 0.5 : 1));
        counts.push_back(Message::tr("{} by Sorić", identified));
    }
    if (decoys) {
        const double identified = add(Message::tr("{}: by decoys", reported.name), target_decoy_q_values(hits));
        counts.push_back(Message::tr("{} by decoys", identified));
    }
    if (present != nullptr) {
        const double identified = add(Message::tr("{}: in truth", reported.name), true_q_values(hits, correct));
        counts.push_back(Message::tr("{} in truth", identified));
    }
    if (!counts.empty()) {
        report.findings.push_back(
            Message::tr("{}: spectra identified at a PFD of 1%: {}.", reported.name, fmt::join(counts, ", ")));
    }
}

void add_mixture(CalibrationReport& report, const ReportedHits& reported, const PeptideFinder& present) {
    std::vector<JudgedHit> judged;
    ReportedHits wrong{
        .kind = reported.kind, .spectra = reported.spectra, .spectra_searched = reported.spectra_searched};
    for (const auto& hit : reported.hits) {
        const bool correct = present.holds(hit.peptide);
        judged.push_back({reported.ln_x(hit), correct});
        if (!correct) {
            wrong.hits.push_back({hit.spectrum, hit.score});
        }
    }
    report.findings.push_back(Message::tr("{}: {} hits are true and {} false.", reported.name,
                                          judged.size() - wrong.hits.size(), wrong.hits.size()));
    if (reported.kind == ScoreKind::e_value) {
        report.add(FigureKind::true_fraction, true_fraction(reported.name, judged));
        const FalseHits false_hits(wrong);
        add_accuracy_curves(report, reported.name, false_hits, 1);
        const double rare = 0.01 / static_cast<double>(false_hits.spectra()); // One search in 100 has such a false hit
        if (const auto strong = false_hits.count(std::log(rare)); strong > 1) {
            report.warnings.push_back(
                Message::tr("{} has {} false hits with E under {:.1g}, which chance does not explain. "
                            "The sample may hold proteins that are not listed, or the database their homologs.",
                            reported.name, strong, rare));
        }
    } else {
        report.warnings.push_back(Message::tr("{} in {} is no E-value, so the curves that need one are left out. "
                                              "Apply a calibration to get them.",
                                              reported.score, reported.name));
    }
    if (auto curves = roc(std::move(judged))) {
        report.findings.back() += ' ' + Message::tr("The area under the ROC curve is {:.3f}.", curves->area);
        curves->counts.name = reported.name;
        curves->rates.name = Message::tr("{} (area {:.3f})", reported.name, curves->area);
        report.add(FigureKind::roc_counts, std::move(curves->counts));
        report.add(FigureKind::roc_rates, std::move(curves->rates));
    } else {
        report.warnings.push_back(
            Message::tr("{} has no ROC curve, which takes both true and false hits.", reported.name));
    }
    add_pfd_curves(report, reported, &present);
}

void add_mixture_guides(CalibrationReport& report, std::size_t spectra) {
    if (report.find(FigureKind::true_fraction) != nullptr) {
        ReportCurve theory{.role = CurveRole::theory};
        for (const double e : true_fraction_grid()) {
            theory.add(e, std::exp(-e));
        }
        report.add(FigureKind::true_fraction, std::move(theory));
    }
    add_guides(report, spectra, 1);
}

} // namespace peptail
