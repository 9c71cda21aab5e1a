#pragma once

// Monoisotopic masses, in daltons.
namespace peptail {

inline constexpr double proton_mass = 1.007276467;
inline constexpr double hydrogen_mass = 1.007825035;
inline constexpr double water_mass = 18.0105647;
inline constexpr double ammonia_mass = 17.0265491;
inline constexpr double carbon_monoxide_mass = 27.9949146;
/// ¹³C − ¹²C: the spacing of a peptide's isotope peaks.
inline constexpr double isotope_spacing = 1.00335484;
/// The average mass of a peptide per nucleon: the spacing of the clusters in which peptide masses lie.
inline constexpr double nominal_spacing = 1.0005;

constexpr double mz_of(double neutral_mass, int charge) {
    return neutral_mass / charge + proton_mass;
}

constexpr double neutral_mass_of(double mz, int charge) {
    return (mz - proton_mass) * charge;
}

inline constexpr double masses_of_letters[] = {71.03711381,
                                               0,
                                               103.00918451,
                                               115.02694307,
                                               129.04259314,
                                               147.06841395,
                                               57.02146374, // A-G
                                               137.05891188,
                                               113.08406402,
                                               113.08406402,
                                               128.09496305,
                                               113.08406402,
                                               131.04048465,
                                               114.04292747, // H-N
                                               237.14772693,
                                               97.05276388,
                                               128.05857754,
                                               156.10111105,
                                               87.03202844,
                                               101.04767851,
                                               150.95363559, // O-U
                                               99.06841395,
                                               186.07931298,
                                               0,
                                               163.06332858,
                                               0}; // V-Z

/// The mass of an upper-case residue letter. J weighs as L. Letters without one mass (B, X, Z) and other
/// characters give 0.
constexpr double residue_mass(char letter) {
    return letter >= 'A' && letter <= 'Z' ? masses_of_letters[letter - 'A'] : 0;
}

/// Whether two letters are one residue to a mass spectrometer, as I and L are.
constexpr bool same_residue(char a, char b) {
    return residue_mass(a) == residue_mass(b);
}

} // namespace peptail
