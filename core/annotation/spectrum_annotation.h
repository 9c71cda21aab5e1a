#pragma once

#include "core/spectra/precursor.h"
#include "core/spectra/tolerance.h"

#include <memory>
#include <optional>
#include <set>
#include <span>
#include <vector>

// A spectrum annotated for the eye: with any kinds of ion, and any number of peptides.
namespace peptail {

/// The last is any other that Unimod gives for a modification.
enum class Loss : std::uint8_t { none, water, ammonia, phosphoric_acid, of_modification };

/// The kinds of ion to look for.
struct IonChoice {
    std::set<IonSeries> series; ///< Beside the main ones, which follow the spectrum's activation
    std::set<IonSeries> hidden; ///< Main ones to leave out
    std::set<int> charges = {1, 2, 3};
    std::set<Loss> losses;
    bool companions = false; ///< Isotope peaks, the precursor and immonium ions
};

struct Ion {
    Fragment fragment; ///< Its m/z is after the loss
    Loss loss = Loss::none;
    std::optional<std::size_t> peak;
    double lost_mass = 0;
    bool decides_site = false; ///< The peptide has its peak, and its rival isomer has not
};

/// A peak that a peptide explains otherwise than as one of its ions.
struct Companion {
    std::string label; ///< Such as "y7+1", "[M]++" or "iF"
    std::size_t peak = 0;
};

struct ChargedPeptide {
    Peptide peptide;
    int charge = 2;
};

struct AnnotatedPeptide : ChargedPeptide {
    std::vector<Ion> ions; ///< Those without a loss first, and of those the lower charges
    std::size_t peaks = 0;
    double explained = 0;             ///< The share of the spectrum's intensity in its peaks
    double explained_alone = 0;       ///< The part of that which no other peptide explains
    std::vector<Peak> predicted;      ///< The strongest is 1
    std::optional<double> similarity; ///< The spectral angle to the prediction; 1 if they are alike
    std::vector<Companion> companions;
    std::vector<float> fitted; ///< What it takes of each peak, when the spectrum is fitted with all the peptides
    double fitted_share = 0;
    std::optional<std::size_t> envelope; ///< An index into the precursors of the MS1 window
};

struct AnnotatedSpectrum {
    std::vector<Peak> peaks;
    std::vector<Peak> profile; ///< The points as read, where they are wanted
    std::vector<AnnotatedPeptide> peptides;
    std::vector<int> claims; ///< For each peak, how many of the peptides explain it
    std::size_t shared_peaks = 0;
    double shared = 0; ///< The share of the intensity that several peptides explain
    double unexplained = 1;
    SurveyWindow survey;
    std::pair<double, double> isolation_window; ///< In m/z
    std::optional<double> seconds;
    std::shared_ptr<const AnnotatedSpectrum> rival; ///< The same peaks with the runner-up isomer of a lone peptide
};

/// Gives each ion the strongest peak within the tolerance. A loss counts only where the fragment has a residue that
/// can suffer it.
AnnotatedSpectrum annotate(std::vector<Peak> peaks, std::span<const ChargedPeptide> peptides, Activation activation,
                           Tolerance tolerance, const IonChoice& choice = {});

/// Marks the ions of `own` whose peaks `rival` does not explain. Both must be of the same peaks.
void mark_deciding_ions(AnnotatedPeptide& own, const AnnotatedPeptide& rival);

/// Such as "y7", "b5++" or "y4−H₂O".
std::string label(const Ion& ion);

} // namespace peptail
