#pragma once

#include "core/results/quantification.h"
#include "core/survey/survey_map.h"

#include <array>

namespace peptail {

/// SILAC has light, medium and heavy.
inline constexpr std::size_t most_ms1_channels = 3;

/// One peak of a peptide ion's chromatogram. What it says of quality is of the strongest channel.
struct ElutionPeak {
    float start_seconds = 0;
    float apex_seconds = 0;
    float end_seconds = 0;
    float width_seconds = 0;                      ///< At half height
    std::array<float, most_ms1_channels> areas{}; ///< 0 for a channel with no envelope there
    int scans = 0;                                ///< That have two of its isotopes or more
    float error_ppm = 0;                          ///< Less the run's offset
    float envelope_fit = 0;  ///< The cosine to an average peptide's isotopes, with nothing below the first
    float coelution = 0;     ///< The cosine between the chromatograms of its two strongest isotopes
    bool is_cut_off = false; ///< The scans end before it has fallen to half height, so its area would be far too low

    float area() const { return areas[0] + areas[1] + areas[2]; }
};

/// The chromatogram of a peptide ion's isotope envelope, over a span of one run.
class ElutionProfile {
public:
    /// `map` must outlive it. `mz` has the monoisotopic m/z of each channel.
    ElutionProfile(const SurveyMap& map, std::span<const double> mz, int charge, const RunChromatography& run,
                   SurveyMap::Scans scans);

    std::span<const float> seconds() const { return seconds_; }
    /// Of the whole envelope, in each scan. An isotope that another ion has swollen counts for less.
    std::span<const float> intensities(std::size_t channel) const { return channels_[channel].intensities; }
    /// Those that look like this peptide's and reach into a span of time. A peak ends in a deep valley, or where it
    /// has faded.
    std::vector<ElutionPeak> peaks_between(double from_seconds, double to_seconds) const;

private:
    static constexpr std::size_t traced_isotopes = 3;

    struct Channel {
        std::array<IonTrace, traced_isotopes> isotopes;
        std::array<double, traced_isotopes> expected{};
        std::size_t strongest = 0; ///< Of those
        double below_mz = 0;       ///< One isotope under the monoisotopic peak
        std::vector<float> intensities;
    };

    Channel trace_channel(double mz, int charge) const;
    std::vector<float> smoothed() const;
    /// The scans count from the first of the profile.
    ElutionPeak measure(const Channel& channel, SurveyMap::Scans scans) const;
    std::optional<ElutionPeak> describe(std::span<const float> smooth, SurveyMap::Scans between_valleys) const;

    const SurveyMap& map_;
    RunChromatography run_;
    SurveyMap::Scans scans_;
    std::span<const float> seconds_;
    std::vector<Channel> channels_;
};

} // namespace peptail
