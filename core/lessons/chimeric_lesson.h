#pragma once

#include "core/inspection/result_inspector.h"

namespace peptail {

/// Of the spectra whose first two peptides are sure, the one with the best second peptide. One whose MS1 scan shows
/// both goes first.
std::optional<std::size_t> best_chimeric_spectrum(const SearchResult& result);

struct ChimericMaterial {
    AnnotatedSpectrum spectrum; ///< With its sure peptides, which are two or more
    std::vector<Precursor> precursors;
    Tolerance tolerance;
    RankModel model;
};

/// Empty if the run has no such spectrum.
std::optional<ChimericMaterial> gather_chimeric_material(const ResultsFile& file);

struct ChimericExperiment {
    AnnotatedSpectrum spectrum; ///< Fitted anew
    double first_score = 0;     ///< By the rank score
    double second_score = 0;
    double second_score_on_rest = 0; ///< On the peaks that the first peptide leaves
};
/// With the second peptide's part of each peak multiplied by `strength`. A peak that falls under the weakest one of
/// the real spectrum is lost.
ChimericExperiment try_chimeric(const ChimericMaterial& material, double strength);

} // namespace peptail
