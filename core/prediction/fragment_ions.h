#pragma once

#include "core/scoring/scorer.h"
#include "core/scoring/training/rank_training.h"

#include <array>
#include <bitset>
#include <span>
#include <vector>

// The ions whose intensities are predicted.
namespace peptail {

inline constexpr double phosphoric_acid_mass = 97.9768956;

struct IonKind {
    IonSeries series;
    int charge = 1;
    double loss = 0;

    bool operator==(const IonKind&) const = default;
};

/// The first nine are those of SiteIntensities.
inline constexpr auto ion_kinds = std::to_array<IonKind>({
    {IonSeries::b},
    {IonSeries::y},
    {IonSeries::a},
    {IonSeries::b, 2},
    {IonSeries::y, 2},
    {IonSeries::b, 1, water_mass},
    {IonSeries::b, 1, ammonia_mass},
    {IonSeries::y, 1, water_mass},
    {IonSeries::y, 1, ammonia_mass},
    {IonSeries::b, 3},
    {IonSeries::y, 3},
    {IonSeries::b, 2, water_mass},
    {IonSeries::b, 2, ammonia_mass},
    {IonSeries::y, 2, water_mass},
    {IonSeries::y, 2, ammonia_mass},
    {IonSeries::b, 1, phosphoric_acid_mass},
    {IonSeries::y, 1, phosphoric_acid_mass},
    {IonSeries::b, 2, phosphoric_acid_mass},
    {IonSeries::y, 2, phosphoric_acid_mass},
    {IonSeries::b, 3, phosphoric_acid_mass},
    {IonSeries::y, 3, phosphoric_acid_mass},
});

/// The square roots of the intensities of one cleavage's ions, by kind, the peptide's strongest being about 1.
using SiteIons = std::array<float, ion_kinds.size()>;
using IonKindSet = std::bitset<ion_kinds.size()>;

/// For each cleavage, the kinds that the charge and the places of the phosphates allow.
std::vector<IonKindSet> possible_ions(const Peptide& peptide, int charge);

/// What `peaks`, which are centroids in order of m/z, have of each possible ion of the first `kinds`.
std::vector<SiteIons> observe_all_ions(const Peptide& peptide, int charge, std::span<const Peak> peaks,
                                       Tolerance tolerance, std::size_t kinds = ion_kinds.size());

/// Divides by the strongest.
void scale_to_strongest(std::span<SiteIons> sites);

/// The ions with any intensity, ordered by m/z. After electron transfer, c and z ions are all taken as equal.
std::vector<Peak> peaks_of_ions(const Peptide& peptide, const Precursor& precursor, std::span<const SiteIons> sites);

} // namespace peptail
