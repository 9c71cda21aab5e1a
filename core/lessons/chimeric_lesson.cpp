#include "core/lessons/chimeric_lesson.h"

#include "core/annotation/unexplained_peaks.h"
#include "core/prediction/spectrum_fit.h"
#include "core/scoring/rank_score.h"

#include <algorithm>
#include <utility>

namespace peptail {
namespace {

/// A run has few co-eluted hits, and their q-values may all be high for that reason alone.
std::vector<const Hit*> sure_hits(const SearchedSpectrum& spectrum) {
    std::vector<const Hit*> sure;
    for (const auto& hit : spectrum.leading_hits()) {
        if (!hit.accepted(0.05) && !hit.is_confident()) {
            break;
        }
        sure.push_back(&hit);
    }
    return sure;
}

} // namespace

std::optional<std::size_t> best_chimeric_spectrum(const SearchResult& result) {
    std::optional<std::size_t> best;
    std::pair<bool, double> best_merit;
    for (std::size_t index = 0; index < result.spectra.size(); ++index) {
        if (const auto hits = sure_hits(result.spectra[index]); hits.size() > 1) {
            const std::pair merit(hits[0]->envelope_fit && hits[1]->envelope_fit, -hits[1]->e_value);
            if (!best || merit > best_merit) {
                best = index;
                best_merit = merit;
            }
        }
    }
    return best;
}

std::optional<ChimericMaterial> gather_chimeric_material(const ResultsFile& file) {
    const auto& result = file.outline();
    const auto index = best_chimeric_spectrum(result);
    if (!index) {
        return std::nullopt;
    }
    const auto& searched = result.spectra[*index];
    ChimericMaterial material{.tolerance = result.instrument_of(searched).fragment_tolerance,
                              .model = result.rank_model};
    std::vector<ChargedPeptide> peptides;
    for (const Hit* hit : sure_hits(searched)) {
        peptides.push_back({hit->peptide, hit->charge});
        material.precursors.push_back(
            hit->source() == PrecursorSource::window
                ? Precursor{mz_of(neutral_mass(hit->peptide), hit->charge), hit->charge, searched.spectrum.activation}
                : searched.precursor(*hit));
    }
    material.spectrum = annotate(file, *index, peptides);
    return material;
}

ChimericExperiment try_chimeric(const ChimericMaterial& material, double strength) {
    ChimericExperiment experiment{material.spectrum};
    auto& peaks = experiment.spectrum.peaks;
    auto& peptides = experiment.spectrum.peptides;
    const float weakest = std::ranges::min(peaks, {}, &Peak::intensity).intensity;
    std::vector<Peak> seen;
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        const float changed = peaks[i].intensity + static_cast<float>(strength - 1) * peptides[1].fitted[i];
        peaks[i].intensity = changed < weakest ? 0 : changed; // It keeps its place, by which the ions know it.
        if (changed >= weakest) {
            seen.push_back(peaks[i]);
        }
    }

    std::vector<std::vector<Peak>> predicted;
    std::ranges::transform(peptides, std::back_inserter(predicted), &AnnotatedPeptide::predicted);
    auto fit = fit_spectrum(peaks, predicted, material.tolerance);
    for (std::size_t n = 0; n < peptides.size(); ++n) {
        peptides[n].fitted = std::move(fit.taken[n]);
        peptides[n].fitted_share = fit.shares[n];
    }

    RankScorer scorer(material.model, material.tolerance);
    const auto score = [&](std::size_t n, std::span<const Peak> on) {
        scorer.prepare(on, material.precursors[n]);
        return score_peptide(scorer, peptides[n].peptide);
    };
    experiment.first_score = score(0, seen);
    experiment.second_score = score(1, seen);
    experiment.second_score_on_rest =
        score(1, unexplained_peaks(seen, peptides[0].peptide, material.precursors[0], material.tolerance));
    return experiment;
}

} // namespace peptail
