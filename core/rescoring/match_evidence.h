#pragma once

#include "core/prediction/confidence.h"
#include "core/prediction/fragment_model.h"
#include "core/prediction/spectral_library.h"
#include "core/results/result.h"

#include <functional>
#include <stop_token>

namespace peptail {

class XcorrScorer;

/// Gives the peaks that the spectrum at an index into a list was searched with. Called from any thread.
using PeakSource = std::function<std::vector<Peak>(std::size_t)>;

/// What a hit's peaks say beyond its scores in the result.
struct MatchEvidence {
    double xcorr = 0;
    double similarity = 0;      ///< The cosine between the cleaned predicted and observed intensities
    double emitted_share = 0;   ///< Of the predicted intensity
    double fragment_error = 0;  ///< The mean squared error of the emitted peaks, recalibrated, in units of σ²
    double explained_share = 0; ///< Of the cleaned observed intensity
};

/// Compares hits with their theoretical spectra under the likelihood model.
class MatchAssessor {
public:
    /// `model` and `library` must outlive it.
    MatchAssessor(const SearchSettings& settings, InstrumentModel& model, const SpectralLibrary& library)
        : instruments_{settings.instrument()}, low_resolution_(model), high_resolution_(model), library_(library) {}
    /// For a result's spectra, each with its own instrument and the model of its resolution.
    MatchAssessor(SearchResult& result, const SpectralLibrary& library);

    /// Adapts the predictors, and trains the emission model of each charge that has enough confident hits. Returns
    /// those charges.
    std::vector<int> retrain(std::span<const SearchedSpectrum> spectra, const PeakSource& peaks,
                             const std::stop_token& stop);

    /// Gives each hit its likelihood, posterior and similarity index, and returns the evidence of each. Throws
    /// Cancelled.
    std::vector<std::vector<MatchEvidence>> assess(std::span<SearchedSpectrum> spectra, const PeakSource& peaks,
                                                   const std::stop_token& stop) const;

private:
    const Instrument& instrument_of(const SearchedSpectrum& spectrum) const {
        return instruments_[instruments_.size() > 1 ? spectrum.instrument : 0];
    }
    InstrumentModel& model_at(Tolerance tolerance) const {
        return is_low_resolution(tolerance) ? low_resolution_ : high_resolution_;
    }
    std::vector<Peak> theoretical(const Hit& hit, const Precursor& precursor, std::span<const Peak> observed,
                                  Tolerance tolerance) const;
    /// `indices` are of spectra whose confident hits share a class of charge and a resolution.
    void train(std::span<const SearchedSpectrum> spectra, const std::vector<std::size_t>& indices,
               const PeakSource& peaks, const std::stop_token& stop);
    std::vector<MatchEvidence> assess_one(SearchedSpectrum& spectrum, std::span<const Peak> peaks,
                                          XcorrScorer& xcorr) const;

    std::vector<Instrument> instruments_;
    InstrumentModel& low_resolution_;
    InstrumentModel& high_resolution_;
    const SpectralLibrary& library_;
};

} // namespace peptail
