#pragma once

#include "core/inspection/teaching_tails.h"
#include "core/io/results/results_file.h"

#include <array>

// Figures 3 to 7 of Li, Eng and Stephens (2012), for a run. The paper knew the right peptides. Here a target with a
// confident E-value is taken as right, and where that would beg the question the decoys count the errors. A check that
// the run cannot serve throws std::runtime_error with the reason.
namespace peptail {

/// A spectrum whose peptide is known, cleaned for the likelihood model.
struct KnownSpectrum {
    std::vector<Peak> observed;
    std::vector<std::vector<Peak>> predicted; ///< For the right peptide, and then for its rivals
    EmissionModel model;
    Tolerance tolerance;
};

/// The candidate that one measure prefers for a spectrum.
struct Call {
    double confidence = 0;
    bool wrong = false; ///< Or a decoy, where the truth is not known
};

/// What a call can be made by. All but the E-value go by the lead over the other candidates.
enum class Measure : std::uint8_t { posterior, similarity_index, score, e_value };
inline constexpr std::size_t measure_count = 4;

struct LikelihoodMaterial {
    std::vector<KnownSpectrum> known; ///< Up to 300, spread over the run
    /// By Measure, for up to 3,000 rescored spectra with several candidates. None without decoys.
    std::array<std::vector<Call>, measure_count> calls;
};

LikelihoodMaterial gather_likelihood_material(const ResultsFile& file, const std::stop_token& stop = {});

struct EmissionCheck {
    Curve logits;                   ///< Fig. 3: of the share of the predicted peaks that match, by their intensity
    std::vector<std::size_t> peaks; ///< In each of those bins
    Curve line;                     ///< Through them, weighted by their precision
    double slope = 0;
    double beta = 0;   ///< The model's own slope, averaged over the spectra
    Histogram matched; ///< Fig. 4: the intensities of the observed peaks
    Histogram unmatched;
};
/// Peaks match within `width` times the search's tolerance.
EmissionCheck check_emissions(std::span<const KnownSpectrum> known, double width);

struct PosteriorBin {
    std::size_t candidates = 0;
    std::size_t right = 0;
    double posterior = 0; ///< Their mean
    double lowest = 0;    ///< The 95% confidence interval of the share that is right
    double highest = 1;
};

struct PosteriorCheck {
    std::vector<PosteriorBin> bins; ///< Fig. 6. Only those with a candidate
    std::vector<Call> by_posterior; ///< For Fig. 5
    std::vector<Call> by_similarity;
};
/// On the strongest peaks of the spectra that have rivals.
PosteriorCheck check_posteriors(std::span<const KnownSpectrum> known, std::size_t peaks_kept);

/// Figs. 5 and 7: the false discovery rate of the surest calls, by the share of the spectra left undetermined. With
/// `by_decoys`, it is decoys / targets.
Curve fdr_by_undetermined(std::vector<Call> calls, bool by_decoys);

} // namespace peptail
