#pragma once

#include "core/quantification/peak_probes.h"

namespace peptail {

/// A spectrum that identified an ion.
struct Sighting {
    std::uint32_t ion = 0;
    float seconds = 0;

    auto operator<=>(const Sighting&) const = default;
};

/// An ion's peak in one run.
struct IonPeak {
    std::uint32_t ion = 0;
    ElutionPeak peak;
    std::optional<float> transfer_q_value;
};

/// Measures the run's mass error and peak width, from those in `run` as first guesses. The width is 0 if its MS1 scans
/// show too few of the identified ions, as those of an ion trap do. The sightings are in order.
RunChromatography calibrate_chromatography(const ProbedRun& run, std::span<const Sighting> sightings);

/// For each ion, the largest of the peaks in which it was identified. They are in the order of the ions.
std::vector<IonPeak> identified_peaks(const ProbedRun& run, std::span<const Sighting> sightings);

/// Which ions of one run have which peaks. No MS1 scan tells isomers apart, so a peak counts for only one of them.
class PeakClaims {
public:
    /// `ions` must outlive it.
    PeakClaims(std::span<const PeptideIon> ions, double tolerance_ppm) : ions_(ions), tolerance_ppm_(tolerance_ppm) {}

    /// Whether an ion, at an m/z that may be a decoy's, would have the peak of another.
    bool is_taken(std::uint32_t ion, double mz, const ElutionPeak& peak) const;
    /// False if it is taken.
    bool claim(const IonPeak& wanted);

private:
    std::span<const PeptideIon> ions_;
    double tolerance_ppm_;
    std::multimap<double, IonPeak> by_mz_;
};

} // namespace peptail
