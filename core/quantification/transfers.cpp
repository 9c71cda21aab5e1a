#include "core/quantification/transfers.h"

#include "core/chemistry/masses.h"
#include "core/quantification/medians.h"

#include <cmath>
#include <limits>
#include <numeric>

namespace peptail {
namespace {

constexpr double no_match = -std::numeric_limits<double>::infinity();

/// Apexes scatter by a part of their width, however well the runs are aligned.
double time_deviation(const RunChromatography& run) {
    return std::hypot(deviations_per_mad * run.alignment_seconds.value(), run.peak_seconds / 5);
}

/// Higher is better. The errors count as by Student's t with 3 degrees of freedom, whose tails forgive a stray one.
double transfer_score(const ElutionPeak& peak, double expected_seconds, const RunChromatography& run) {
    const auto ln_density = [](double z) { return -2 * std::log1p(z * z / 3); };
    return ln_density((peak.apex_seconds - expected_seconds) / time_deviation(run)) +
           ln_density(peak.error_ppm / (run.tolerance_ppm / 6)) - std::log(1.005 - peak.envelope_fit) -
           std::log(1.02 - peak.coelution) + std::log(std::min(peak.scans, 20));
}

/// Enough that a few ions can show a low error rate too.
std::size_t decoys_per_ion(std::size_t ions) {
    constexpr std::size_t wanted_decoys = 4000;
    return std::clamp<std::size_t>(wanted_decoys / std::max<std::size_t>(ions, 1), 2, 40);
}

/// Peptides' masses cluster at whole nominal ones, so a decoy is shifted by such, clear of the isotopes and of the
/// usual labels. One at a wrong time stays among the expected times, or it would find nothing for want of scans.
PeakProbe decoy_of(PeakProbe probe, std::size_t number, double earliest, double latest) {
    constexpr std::array nominal_shifts = {11, -7, 13, -5, 19, -9, 21, -11, 23, -13};
    const std::size_t turn = number / 2 + probe.ion;
    const auto steps = static_cast<double>(number / 4 + 3) * (turn % 2 == 0 ? 1 : -1); // NOLINT(*-integer-division)
    for (const double seconds :
         {probe.seconds + steps * probe.margin_seconds, probe.seconds - steps * probe.margin_seconds}) {
        if (number % 2 == 1 && seconds >= earliest && seconds <= latest) {
            probe.seconds = seconds;
            return probe;
        }
    }
    const std::size_t shift = number + probe.ion;
    const int beyond = 20 * static_cast<int>(number / nominal_shifts.size());
    const int nominal = nominal_shifts.at(shift % nominal_shifts.size());
    probe.mass_shift = (nominal + (nominal > 0 ? beyond : -beyond)) * nominal_spacing;
    return probe;
}

} // namespace

double transfer_margin_seconds(const RunChromatography& run) {
    return std::min(4 * time_deviation(run), 300.0);
}

Transfers transfer_peaks(const ProbedRun& run, std::span<const ExpectedIon> expected, double fdr,
                         const PeakClaims& claims) {
    if (expected.empty()) {
        return {};
    }
    const double margin = transfer_margin_seconds(run.chromatography);
    const auto [earliest, latest] = std::ranges::minmax(expected, {}, &ExpectedIon::seconds);
    const std::size_t decoys = decoys_per_ion(expected.size());
    std::vector<PeakProbe> probes;
    probes.reserve(expected.size() * (decoys + 1));
    for (const auto [ion, seconds] : expected) {
        probes.push_back({ion, seconds, margin});
    }
    for (std::size_t i = 0; i < expected.size() * decoys; ++i) {
        probes.push_back(decoy_of(probes[i / decoys], i % decoys, earliest.seconds, latest.seconds));
    }

    std::vector<double> scores(probes.size(), no_match);
    std::vector<ElutionPeak> best(expected.size());
    run.probe(probes, [&](std::size_t i, std::span<const ElutionPeak> peaks) {
        const auto& probe = probes[i];
        const double mz = run.ions[probe.ion].mz.front() + probe.mass_shift / run.ions[probe.ion].charge;
        for (const auto& peak : peaks) {
            const double score = transfer_score(peak, probe.seconds, run.chromatography);
            if (score > scores[i] && peak.scans >= 2 && !peak.is_cut_off &&
                std::abs(peak.apex_seconds - probe.seconds) <= margin && !claims.is_taken(probe.ion, mz, peak)) {
                scores[i] = score;
                if (i < best.size()) {
                    best[i] = peak;
                }
            }
        }
    });

    std::vector<double> decoy_scores(scores.begin() + std::ssize(expected), scores.end());
    std::ranges::sort(decoy_scores, std::greater());
    std::vector<std::size_t> order(expected.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](std::size_t i) { return scores[i] == no_match; });
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return scores[i]; });
    Transfers transfers;
    double q_value = 1;
    for (auto count = order.size(); count > 0; --count) {
        const std::size_t i = order[count - 1];
        const auto as_good = std::ranges::upper_bound(decoy_scores, scores[i], std::greater()) - decoy_scores.begin();
        const double false_ones = static_cast<double>(as_good + 1) / static_cast<double>(decoys);
        q_value = std::min(q_value, false_ones / static_cast<double>(count));
        if (q_value <= fdr) {
            transfers.false_ones = std::max(transfers.false_ones, false_ones);
            transfers.peaks.push_back({expected[i].ion, best[i], static_cast<float>(q_value)});
        }
    }
    std::ranges::reverse(transfers.peaks);
    return transfers;
}

} // namespace peptail
