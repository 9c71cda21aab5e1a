#pragma once

#include "core/inspection/result_inspector.h"
#include "core/statistics/fdr.h"

#include <optional>

// The experiments of the lessons. Each is a function of its controls, and gives the same numbers for the same ones.
// One that a spectrum cannot serve throws std::runtime_error with the reason.
namespace peptail {

/// One spectrum and its run.
struct LessonMaterial {
    std::vector<Peak> peaks;
    Precursor precursor;
    Tolerance tolerance;
    std::vector<Hit> hits;
    InstrumentModel model;
    HitStatistics statistics; ///< Of the best hit
    std::vector<float> random_scores;
    std::vector<Competitor> run; ///< Every spectrum's best hit, by ascending E-value
    bool has_decoys = false;
};

/// Of the tenth of the spectra with the best target hits, the one with the most candidates. There must be a spectrum.
std::size_t teaching_spectrum(const SearchResult& result);
LessonMaterial gather_lesson_material(ResultInspector& inspector, std::size_t spectrum);

struct ScoringExperiment {
    AnnotatedSpectrum spectrum;
    double hyperscore = 0;
    double pp = 0;
    double pp_of_all_peaks = 0;
};
/// Scores the best hit after `swaps` random exchanges of residues, on the strongest peaks alone.
ScoringExperiment try_scoring(const LessonMaterial& material, int swaps, std::size_t peaks_kept);

struct SkewnessExperiment {
    Histogram histogram;
    Curve gaussian;
    Curve skewed; ///< RAId_DbS's Eq. 17; empty if it cannot be fitted
    double skewness = 0;
    double beyond_three_sigma = 0; ///< The share of the means, and the share that a Gaussian has there
    double gaussian_beyond_three_sigma = 0;
};
/// Means of `terms` terms, each the ln intensity of a random peak with chance `match_chance`, and otherwise 0.
SkewnessExperiment try_skewness(const LessonMaterial& material, int terms, double match_chance);

/// The spectrum's own model, with the slope of its LMpdf multiplied by `tilt`, and bent by `bend` at the far end.
ScoreDistribution try_goodness(const LessonMaterial& material, double tilt, double bend);

struct DatabaseExperiment {
    Curve p_values; ///< By score
    Curve e_values;
    double candidates = 0;
    double p_value = 0; ///< Of the best hit
    double e_value = 0;
    double database_p = 0;
    std::optional<double> score_needed; ///< For an E-value of 0.01
};
DatabaseExperiment try_database_size(const LessonMaterial& material, double factor);

struct ExtremesExperiment {
    Maxima maxima;
    Curve gaussian;     ///< Of the same mean and deviation
    double e_value = 0; ///< Of the best hit, by this fit
};
ExtremesExperiment try_extremes(const LessonMaterial& material, std::size_t bin_size);

struct AccuracyExperiment {
    struct Scores {
        Curve pp; ///< By the tolerance, in the unit of the search's
        Curve pp2;
        MassMatrixScores chosen;
    };
    Scores hit;
    Scores shuffled;
};
/// Both `width` and `drift`, which moves every peak, are multiples of the search's tolerance.
AccuracyExperiment try_accuracy(const LessonMaterial& material, double width, double drift);

struct PosteriorExperiment {
    std::vector<double> likelihoods; ///< ln, for each hit that is not co-eluted
    std::vector<double> posteriors;
    std::vector<std::string> peptides;
};
/// `first_prior` is how many times likelier the best hit is held to be than each other one, before the spectrum is
/// seen.
PosteriorExperiment try_posteriors(const LessonMaterial& material, std::size_t peaks_kept, double first_prior);

struct FdrExperiment {
    Curve targets; ///< How many best hits have an E-value at or under x
    Curve decoys;
    Curve expected; ///< The false targets that the E-values promise if no spectrum has a true hit
    std::size_t accepted = 0;
    std::size_t decoys_passed = 0;
    double decoy_fdr = 1;
    double promised_fdr = 1;
    Curve fewest_expected; ///< Counting error puts 95% of the counts of `expected` between these two
    Curve most_expected;
    double lowest_decoy_fdr = 0; ///< And the true share of false targets between these, given the decoys
    double highest_decoy_fdr = 1;
};
/// With every E-value multiplied by `bias`.
FdrExperiment try_fdr(const LessonMaterial& material, double cutoff, double bias);

} // namespace peptail
