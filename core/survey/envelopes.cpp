#include "core/survey/envelopes.h"

#include "core/spectra/peak_filters.h"
#include "core/spectra/precursor.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <tuple>

namespace peptail {
namespace {

constexpr std::size_t isotope_count = 4;
constexpr int highest_usual_charge = 5;
/// A monoisotopic peak may lie so far below the window, which then has its heavier isotopes.
constexpr double reach_below = 1.1; // m/z
/// An envelope is judged on the nearest scans, which are so many to either side.
constexpr std::ptrdiff_t judged_scans = 2;
constexpr double least_fit = 0.85;
constexpr double least_window_share = 0.01;
constexpr std::size_t most_precursors = 8;

/// The two scans that enclose the spectrum's time, with their weights for interpolating to it.
struct Moment {
    std::array<std::ptrdiff_t, 2> scans;
    std::array<double, 2> weights;
};

Moment moment_of(double seconds, std::span<const SurveyScan* const> scans) {
    const auto later = std::ranges::upper_bound(scans, seconds, {}, &SurveyScan::seconds) - scans.begin();
    const auto before = std::max<std::ptrdiff_t>(later - 1, 0);
    const auto after = std::min(later, std::ssize(scans) - 1);
    const double gap = scans[after]->seconds - scans[before]->seconds;
    const double part = gap > 0 ? std::clamp((seconds - scans[before]->seconds) / gap, 0.0, 1.0) : 0;
    return {{before, after}, {1 - part, part}};
}

/// The strongest at this m/z, or one of no intensity.
Peak survey_peak(std::span<const Peak> peaks, double mz) {
    const auto near = peaks_near(peaks, mz, mz * survey_ppm * 1e-6);
    return near.empty() ? Peak{mz, 0} : std::ranges::max(near, {}, &Peak::intensity);
}

class EnvelopeFinder {
public:
    EnvelopeFinder(const Spectrum& spectrum, std::span<const SurveyScan* const> scans)
        : moment_(moment_of(spectrum.retention_seconds.value(), scans)) {
        std::tie(low_, high_) = isolation_window(spectrum);
        const double from = low_ - reach_below - isotope_spacing;
        const double to = high_ + isotope_count * isotope_spacing / 2;
        for (const auto* scan : scans) {
            stretches_.push_back(peaks_near(scan->peaks, (from + to) / 2, (to - from) / 2));
        }
        for (const int side : {0, 1}) {
            for (const auto& peak : stretches_[moment_.scans[side]]) {
                window_intensity_ += is_isolated(peak.mz) ? moment_.weights[side] * peak.intensity : 0;
            }
        }
    }

    std::span<const Peak> nearest_peaks() const { return stretches_[moment_.scans[moment_.weights[1] > 0.5 ? 1 : 0]]; }

    std::vector<SurveyPrecursor> find(int lowest_charge, int most_charge) const {
        std::vector<SurveyPrecursor> found;
        for (const double mz : possible_monoisotopic_mz()) {
            for (int charge = lowest_charge; charge <= most_charge; ++charge) {
                if (auto envelope = judge(mz, charge)) {
                    found.push_back(std::move(*envelope));
                }
            }
        }
        std::ranges::stable_sort(found, std::greater(), &SurveyPrecursor::window_share);
        found.resize(std::min(found.size(), most_precursors));
        for (auto& precursor : found) {
            trace(precursor);
        }
        return found;
    }

private:
    static double isotope_mz(double mz, int charge, std::ptrdiff_t isotope) {
        return mz + static_cast<double>(isotope) * isotope_spacing / charge;
    }
    bool is_isolated(double mz) const { return mz >= low_ && mz <= high_; }

    /// The peaks of the two nearest scans, each ion once.
    std::vector<double> possible_monoisotopic_mz() const {
        std::vector<double> mz;
        const auto before = stretches_[moment_.scans[0]];
        for (const auto& peak : before) {
            mz.push_back(peak.mz);
        }
        for (const auto& peak : stretches_[moment_.scans[1]]) {
            if (survey_peak(before, peak.mz).intensity == 0) {
                mz.push_back(peak.mz);
            }
        }
        std::erase_if(mz, [this](double one) { return one < low_ - reach_below || one > high_; });
        std::ranges::sort(mz);
        const auto is_same_ion = [](double a, double b) { return b - a < a * survey_ppm * 1e-6; };
        mz.erase(std::unique(mz.begin(), mz.end(), is_same_ion), mz.end());
        return mz;
    }

    double intensity_now(double mz) const {
        return moment_.weights[0] * survey_peak(stretches_[moment_.scans[0]], mz).intensity +
               moment_.weights[1] * survey_peak(stretches_[moment_.scans[1]], mz).intensity;
    }

    /// Empty unless an envelope starts at this peak.
    std::optional<SurveyPrecursor> judge(double mz, int charge) const {
        if (intensity_now(isotope_mz(mz, charge, 1)) == 0) {
            return std::nullopt;
        }
        // The place one isotope below comes first. A true monoisotopic peak has nothing there.
        std::array<double, isotope_count + 1> seen{};
        double moment = 0;
        const auto first = std::max<std::ptrdiff_t>(moment_.scans[0] - judged_scans + 1, 0);
        const auto last = std::min(moment_.scans[1] + judged_scans, std::ssize(stretches_));
        for (auto scan = first; scan < last; ++scan) {
            const auto monoisotopic = survey_peak(stretches_[scan], mz);
            moment += monoisotopic.mz * monoisotopic.intensity;
            for (std::ptrdiff_t i = 0; monoisotopic.intensity > 0 && i < std::ssize(seen); ++i) {
                seen[i] += survey_peak(stretches_[scan], isotope_mz(mz, charge, i - 1)).intensity;
            }
        }
        const auto expected = expected_isotopes(neutral_mass_of(mz, charge), isotope_count);
        const double fit = std::inner_product(expected.begin(), expected.end(), seen.begin() + 1, 0.0) /
                           std::sqrt(std::inner_product(expected.begin(), expected.end(), expected.begin(), 0.0) *
                                     std::inner_product(seen.begin(), seen.end(), seen.begin(), 0.0));
        double intensity = 0;
        double isolated = 0;
        for (std::size_t isotope = 0; isotope < isotope_count; ++isotope) {
            const double at = isotope_mz(mz, charge, static_cast<std::ptrdiff_t>(isotope));
            intensity += intensity_now(at);
            isolated += is_isolated(at) ? intensity_now(at) : 0;
        }
        const double share = window_intensity_ > 0 ? std::min(isolated / window_intensity_, 1.0) : 0;
        if (!(fit >= least_fit) || share < least_window_share) {
            return std::nullopt;
        }
        return SurveyPrecursor{moment / seen[1], charge, static_cast<float>(intensity), static_cast<float>(share),
                               static_cast<float>(fit)};
    }

    void trace(SurveyPrecursor& precursor) const {
        for (const auto stretch : stretches_) {
            float sum = 0;
            const bool is_there = survey_peak(stretch, precursor.mz).intensity > 0;
            for (std::ptrdiff_t isotope = 0; is_there && isotope < std::ptrdiff_t{isotope_count}; ++isotope) {
                sum += survey_peak(stretch, isotope_mz(precursor.mz, precursor.charge, isotope)).intensity;
            }
            precursor.trace.push_back(sum);
        }
    }

    Moment moment_;
    double low_ = 0;
    double high_ = 0;
    std::vector<std::span<const Peak>> stretches_; ///< Of each scan, around the window
    double window_intensity_ = 0;
};

} // namespace

std::vector<double> expected_isotopes(double neutral_mass, std::size_t count) {
    constexpr double daltons_per_neutron = 1850; // A peptide of this mass has one heavy atom on average.
    const double mean = neutral_mass / daltons_per_neutron;
    std::vector<double> shares(count);
    for (std::size_t isotope = 0; isotope < count; ++isotope) {
        shares[isotope] = isotope == 0 ? std::exp(-mean) : shares[isotope - 1] * mean / static_cast<double>(isotope);
    }
    return shares;
}

SurveyWindow survey_window(const Spectrum& spectrum, std::span<const SurveyScan* const> scans) {
    SurveyWindow window;
    if (scans.empty()) {
        return window;
    }
    // Most singly charged ions are no peptides, so they count only where the instrument picks such.
    int lowest_charge = 2;
    int most_charge = highest_usual_charge;
    for (const int charge : spectrum.charges) {
        lowest_charge = std::clamp(charge, 1, lowest_charge);
        most_charge = std::clamp(charge, most_charge, highest_charge);
    }
    const EnvelopeFinder finder(spectrum, scans);
    window.precursors = finder.find(lowest_charge, most_charge);
    window.peaks.assign(finder.nearest_peaks().begin(), finder.nearest_peaks().end());
    for (const auto* scan : scans) {
        window.seconds.push_back(static_cast<float>(scan->seconds));
    }
    return window;
}

const SurveyPrecursor* find_envelope(const SurveyWindow& window, double mz, int charge) {
    const auto found = std::ranges::find_if(window.precursors, [&](const SurveyPrecursor& precursor) {
        return precursor.charge == charge && std::abs(precursor.mz - mz) <= mz * survey_ppm * 1e-6;
    });
    return found == window.precursors.end() ? nullptr : &*found;
}

} // namespace peptail
