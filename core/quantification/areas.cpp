#include "core/quantification/areas.h"

#include "core/quantification/medians.h"
#include "core/quantification/time_alignment.h"
#include "core/quantification/transfers.h"

#include <cmath>
#include <tuple>
#include <utility>

namespace peptail {
namespace {

const IonPeak* find_peak(std::span<const IonPeak> peaks, std::uint32_t ion) {
    const auto found = std::ranges::lower_bound(peaks, ion, {}, &IonPeak::ion);
    return found != peaks.end() && found->ion == ion ? &*found : nullptr;
}

class AreaMeasurement {
public:
    AreaMeasurement(Quantification& quantification, const TileSource& tiles, const std::stop_token& stop)
        : quantification_(quantification), tiles_(tiles), stop_(stop) {}

    void add_run(IdentifiedRun identified) {
        constexpr double guessed_peak_seconds = 10;
        auto& sightings = identified.sightings;
        std::ranges::sort(sightings);
        const auto number = static_cast<std::uint32_t>(peaks_.size());
        auto& run = quantification_.runs.emplace_back(
            RunChromatography{.offset_ppm = identified.offset_ppm, .peak_seconds = guessed_peak_seconds});
        run = calibrate_chromatography(probed(number), sightings);
        auto& peaks = peaks_.emplace_back();
        if (run.peak_seconds > 0) {
            PeakClaims claims(quantification_.ions, run.tolerance_ppm);
            std::ranges::copy_if(identified_peaks(probed(number), sightings), std::back_inserter(peaks),
                                 [&](const IonPeak& peak) { return claims.claim(peak); });
            fractions_[identified.fraction].push_back(number);
        }
        run.cut_off = std::ranges::count_if(peaks, [](const IonPeak& one) { return one.peak.is_cut_off; });
        run.measured = peaks.size() - run.cut_off;
        run.identified = std::ranges::unique(sightings, {}, &Sighting::ion).begin() - sightings.begin();
    }

    void finish(double transfer_fdr) {
        for (const auto& [fraction, runs] : fractions_) {
            const auto apexes = transfer_fdr > 0 && runs.size() > 1 ? aligned_apexes(runs) : Apexes();
            for (const auto run : runs) {
                transfer_to(run, apexes, transfer_fdr);
                list_areas(run);
            }
        }
        std::ranges::sort(quantification_.areas, {},
                          [](const IonArea& area) { return std::tuple(area.ion, area.run, area.channel); });
    }

private:
    struct Apex {
        std::uint32_t run = 0;
        float seconds = 0;
    };
    /// For each ion, on the time scale of one run.
    using Apexes = std::vector<std::vector<Apex>>;

    ProbedRun probed(std::uint32_t run) const {
        return {run, quantification_.runs[run], quantification_.ions, tiles_, stop_};
    }

    Apexes aligned_apexes(std::span<const std::uint32_t> runs) const {
        const auto reference = std::ranges::max(runs, {}, [this](std::uint32_t run) { return peaks_[run].size(); });
        Apexes apexes(quantification_.ions.size());
        for (const auto run : runs) {
            std::vector<TimePair> pairs;
            for (const auto& own : peaks_[run]) {
                if (const auto* other = find_peak(peaks_[reference], own.ion)) {
                    pairs.push_back({own.peak.apex_seconds, other->peak.apex_seconds});
                }
            }
            if (const auto to_reference = TimeAlignment::fit(std::move(pairs))) {
                for (const auto& own : peaks_[run]) {
                    apexes[own.ion].push_back({run, static_cast<float>((*to_reference)(own.peak.apex_seconds))});
                }
            }
        }
        return apexes;
    }

    /// By the other runs alone, so that the error of the alignment is that of a real prediction.
    static std::vector<ExpectedIon> consensus_without(std::uint32_t run, const Apexes& apexes) {
        std::vector<ExpectedIon> consensus;
        std::vector<double> times;
        for (std::uint32_t ion = 0; ion < apexes.size(); ++ion) {
            times.clear();
            for (const auto apex : apexes[ion]) {
                if (apex.run != run) {
                    times.push_back(apex.seconds);
                }
            }
            if (!times.empty()) {
                consensus.push_back({ion, median_in_place(times)});
            }
        }
        return consensus;
    }

    void transfer_to(std::uint32_t run, const Apexes& apexes, double fdr) {
        auto& peaks = peaks_[run];
        auto& chromatography = quantification_.runs[run];
        auto expected = consensus_without(run, apexes);
        std::vector<TimePair> pairs;
        for (const auto [ion, seconds] : expected) {
            if (const auto* own = find_peak(peaks, ion)) {
                pairs.push_back({seconds, own->peak.apex_seconds});
            }
        }
        const auto alignment = TimeAlignment::fit(std::move(pairs));
        if (!alignment) {
            return;
        }
        chromatography.alignment_seconds = alignment->error_seconds();
        for (auto& one : expected) {
            one.seconds = (*alignment)(one.seconds);
        }
        // An ion that was identified only far from its usual time, as in a tail, may have its main peak there too.
        std::erase_if(expected, [&](const ExpectedIon& one) {
            const auto* own = find_peak(peaks, one.ion);
            return own != nullptr &&
                   std::abs(own->peak.apex_seconds - one.seconds) <= transfer_margin_seconds(chromatography);
        });
        PeakClaims claims(quantification_.ions, chromatography.tolerance_ppm);
        for (const auto& peak : peaks) {
            claims.claim(peak);
        }
        const auto transfers = transfer_peaks(probed(run), expected, fdr, claims);
        std::vector<IonPeak> taken;
        for (const auto& transfer : transfers.peaks) {
            const auto* own = find_peak(peaks, transfer.ion);
            if ((own == nullptr || transfer.peak.area() > 1.01F * own->peak.area()) && claims.claim(transfer)) {
                taken.push_back(transfer);
            }
        }
        chromatography.transferred = taken.size();
        chromatography.false_transfers = taken.empty() ? 0
                                                       : transfers.false_ones * static_cast<double>(taken.size()) /
                                                             static_cast<double>(transfers.peaks.size());
        peaks.insert(peaks.begin(), taken.begin(), taken.end());
        std::ranges::stable_sort(peaks, {}, &IonPeak::ion);
        peaks.erase(std::ranges::unique(peaks, {}, &IonPeak::ion).begin(), peaks.end());
    }

    void list_areas(std::uint32_t run) {
        for (const auto& [ion, peak, q_value] : std::exchange(peaks_[run], {})) {
            for (std::uint32_t channel = 0; channel < most_ms1_channels; ++channel) {
                if (const float area = peak.areas.at(channel); area > 0 && !peak.is_cut_off) {
                    quantification_.areas.push_back(
                        {ion, run, channel, peak.start_seconds, peak.apex_seconds, peak.end_seconds, area, q_value});
                }
            }
        }
    }

    Quantification& quantification_;
    const TileSource& tiles_;
    const std::stop_token& stop_;
    std::vector<std::vector<IonPeak>> peaks_;             ///< For each run, in the order of the ions
    std::map<int, std::vector<std::uint32_t>> fractions_; ///< The runs that have peaks
};

} // namespace

void measure_areas(Quantification& quantification, std::vector<IdentifiedRun> runs, const TileSource& tiles,
                   double transfer_fdr, const std::stop_token& stop) {
    AreaMeasurement measurement(quantification, tiles, stop);
    for (auto& run : runs) {
        measurement.add_run(std::move(run));
    }
    measurement.finish(transfer_fdr);
}

} // namespace peptail
