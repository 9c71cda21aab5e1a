#include "core/rescoring/rescoring_stage.h"

#include "core/rescoring/rescorer.h"
#include "core/search/finalists.h"
#include "core/support/messages.h"

#include <fmt/format.h>

#include <algorithm>

namespace peptail {
namespace {

/// Moves out the hits that are only listed, so that their number can change nothing else. Empty if there are none.
std::vector<SearchedSpectrum> take_runners_up(std::span<SearchedSpectrum> spectra) {
    const auto has_more = [](const SearchedSpectrum& one) { return std::ssize(one.matches.hits) > rescored_hits; };
    std::vector<SearchedSpectrum> runners_up;
    if (std::ranges::none_of(spectra, has_more)) {
        return runners_up;
    }
    for (auto& one : spectra) {
        auto& taken = runners_up.emplace_back(SearchedSpectrum{one.run, one.index, one.spectrum, {}, one.instrument});
        if (auto& hits = one.matches.hits; has_more(one)) {
            std::move(hits.begin() + rescored_hits, hits.end(), std::back_inserter(taken.matches.hits));
            hits.resize(rescored_hits);
        }
    }
    return runners_up;
}

/// Each gets the posterior that it would have if it alone had joined the rescored hits.
void put_back(std::vector<Hit> runners_up, std::vector<Hit>& hits) {
    std::vector<double> likelihoods(hits.size() + 1);
    std::ranges::transform(hits, likelihoods.begin(), [](const Hit& hit) { return hit.likelihood.value(); });
    for (auto& hit : runners_up) {
        likelihoods.back() = hit.likelihood.value();
        hit.posterior = posterior_probabilities(likelihoods).back();
        hits.push_back(std::move(hit));
    }
}

std::string training_note(std::span<const int> trained_charges) {
    return trained_charges.empty() ? Stored::tr("The likelihood model is the shipped one, for want of confident hits.")
                                   : Stored::tr("The likelihood model was trained on this run at charge {}.",
                                                fmt::join(trained_charges, ", "));
}

} // namespace

void rescore_hits(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks, bool retrain,
                  const std::stop_token& stop) {
    if (retrain) {
        train_fragment_model(result, library, peaks, stop);
    }
    assess_and_rank(result, library, peaks, choose_ranking(result), stop);
}

void train_fragment_model(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks,
                          const std::stop_token& stop) {
    result.notes.push_back(training_note(MatchAssessor(result, library).retrain(result.spectra, peaks, stop)));
}

bool choose_ranking(SearchResult& result) {
    if (!result.has_decoys) {
        result.notes.emplace_back(Stored::tr("Hits are ranked by E-value, since rescoring needs decoys."));
    } else if (!can_rescore(result.spectra)) {
        result.notes.emplace_back(Stored::tr("Hits are ranked by E-value, since rescoring needs more confident hits."));
    }
    return result.has_decoys && can_rescore(result.spectra);
}

void assess_and_rank(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks,
                     bool by_discriminant, const std::stop_token& stop) {
    const MatchAssessor assessor(result, library);
    auto runners_up = take_runners_up(result.spectra);
    auto evidence = assessor.assess(result.spectra, peaks, stop);
    if (by_discriminant) {
        rescore_by_instrument(result, std::move(evidence), true, stop);
    }
    assessor.assess(runners_up, peaks, stop);
    for (std::size_t i = 0; i < runners_up.size(); ++i) {
        put_back(std::move(runners_up[i].matches.hits), result.spectra[i].matches.hits);
    }
}

} // namespace peptail
