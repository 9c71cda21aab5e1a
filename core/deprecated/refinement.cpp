#include "core/deprecated/refinement.h"

#include "core/coelution/near_copies.h"
#include "core/rescoring/rescorer.h"
#include "core/support/errors.h"
#include "core/support/messages.h"

#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include <algorithm>

namespace peptail {

namespace {

/// The charges that at least one in a hundred of the accepted peptides has.
std::vector<int> common_charges(std::span<const SearchedSpectrum> spectra, std::span<const std::size_t> accepted) {
    std::vector<int> charges;
    for (int charge = 1; charge <= highest_charge; ++charge) {
        const auto count =
            std::ranges::count(accepted, charge, [&](std::size_t place) { return spectra[place].best().charge; });
        if (100 * count > std::ssize(accepted)) {
            charges.push_back(charge);
        }
    }
    return charges;
}

/// Moves out the hits that are only listed, so that their number can change nothing else.
std::vector<SearchedSpectrum> take_unrescored_hits(std::span<SearchedSpectrum> spectra) {
    const auto has_more = [](const SearchedSpectrum& one) { return std::ssize(one.matches.hits) > rescored_hits; };
    std::vector<SearchedSpectrum> rests;
    if (std::ranges::none_of(spectra, has_more)) {
        return rests;
    }
    for (auto& one : spectra) {
        auto& rest = rests.emplace_back(SearchedSpectrum{one.run, one.index, one.spectrum, {}, one.instrument});
        if (auto& hits = one.matches.hits; has_more(one)) {
            std::move(hits.begin() + rescored_hits, hits.end(), std::back_inserter(rest.matches.hits));
            hits.resize(rescored_hits);
        }
    }
    return rests;
}

} // namespace

Refinement::Refinement(SearchResult& result, const SpectralLibrary& library, PeakSource peaks, std::stop_token stop)
    : result_(result), assessor_(result, library), peaks_(std::move(peaks)), stop_(std::move(stop)) {}

void Refinement::rescore_hits(bool retrain) {
    auto& notes = result_.notes;
    if (retrain) {
        const auto charges = assessor_.retrain(result_.spectra, peaks_, stop_);
        notes.push_back(
            charges.empty()
                ? Stored::tr("The likelihood model is the shipped one, for want of confident hits.")
                : Stored::tr("The likelihood model was trained on this run at charge {}.", fmt::join(charges, ", ")));
    }
    auto rests = take_unrescored_hits(result_.spectra);
    auto evidence = assessor_.assess(result_.spectra, peaks_, stop_);
    if (!result_.has_decoys) {
        notes.emplace_back(Stored::tr("Hits are ranked by E-value, since rescoring needs decoys."));
    } else if (can_rescore(result_.spectra)) {
        rescore_by_instrument(result_, std::move(evidence), true, stop_);
    } else {
        notes.emplace_back(Stored::tr("Hits are ranked by E-value, since rescoring needs more confident hits."));
    }
    assessor_.assess(rests, peaks_, stop_);
    for (std::size_t place = 0; place < rests.size(); ++place) {
        auto& hits = result_.spectra[place].matches.hits;
        std::vector<double> likelihoods(hits.size() + 1);
        std::ranges::transform(hits, likelihoods.begin(), [](const Hit& hit) { return hit.likelihood.value(); });
        for (auto& hit : rests[place].matches.hits) {
            likelihoods.back() = hit.likelihood.value();
            hit.posterior = posterior_probabilities(likelihoods).back(); // As if it alone had joined the rescored ones
            hits.push_back(std::move(hit));
        }
    }
}

std::vector<Peak> Refinement::left_by_best(std::size_t place) const {
    const auto& one = result_.spectra[place];
    return unexplained_peaks(peaks_(place), one.best().peptide, one.precursor(one.best()),
                             result_.instrument_of(one).fragment_tolerance);
}

void Refinement::add_coeluted_hits(SlicedSearcher& searcher, const std::function<void(double)>& advance) {
    const auto& spectra = result_.spectra;
    std::vector<std::size_t> places;
    std::vector<const Spectrum*> accepted;
    std::vector<Instrument> instruments;
    for (std::size_t place = 0; place < spectra.size(); ++place) {
        if (spectra[place].best().accepted(coelution_fdr)) {
            places.push_back(place);
            accepted.push_back(&spectra[place].spectrum);
            instruments.push_back(result_.instrument_of(spectra[place]));
        }
    }
    std::vector<std::vector<Peak>> left(places.size());
    tbb::parallel_for(std::size_t{0}, places.size(), [&](std::size_t i) {
        throw_if_stopped(stop_);
        left[i] = left_by_best(places[i]);
    });
    const auto charges = common_charges(spectra, places);
    const auto step = [&] { advance(1 / static_cast<double>(places.size() * charges.size())); };
    auto matches = searcher.search_further(accepted, left, charges, step, instruments);
    tbb::parallel_for(std::size_t{0}, places.size(), [&](std::size_t i) {
        matches[i].hits.resize(std::min<std::size_t>(matches[i].hits.size(), rescored_hits));
        std::erase_if(matches[i].hits,
                      [&](const Hit& hit) { return is_near_copy(hit.peptide, spectra[places[i]].best().peptide); });
        for (auto& hit : matches[i].hits) {
            hit.coeluted = true;
            hit.precursor_mz = std::nullopt;
        }
    });

    // The further peptides compete among themselves, as a search of their own.
    SearchResult further{
        .settings = result_.settings, .has_decoys = result_.has_decoys, .instruments = result_.instruments};
    std::vector<std::size_t> origins;
    for (std::size_t i = 0; i < places.size(); ++i) {
        if (const auto& one = spectra[places[i]]; !matches[i].hits.empty()) {
            further.spectra.push_back({one.run, one.index, one.spectrum, std::move(matches[i]), one.instrument});
            origins.push_back(i);
        }
    }
    if (result_.settings.rescore) {
        auto evidence = assessor_.assess(further.spectra, [&](std::size_t i) { return left[origins[i]]; }, stop_);
        // Just when the first peptides were, since both are ranked together among peptides and proteins.
        if (!places.empty() && spectra[places[0]].best().discriminant) {
            rescore_by_instrument(further, std::move(evidence), false, stop_);
        }
    }
    assign_q_values(further);
    tbb::parallel_for(std::size_t{0}, origins.size(), [&](std::size_t i) {
        if (const Hit& hit = further.spectra[i].best(); hit.q_value <= coelution_fdr) {
            throw_if_stopped(stop_);
            insert_coeluted(places[origins[i]], hit);
        }
    });
}

void Refinement::insert_coeluted(std::size_t place, Hit hit) {
    auto& one = result_.spectra[place];
    hit.shared_peaks = shared_peaks(peaks_(place), one, one.best(), hit, result_.instrument_of(one).fragment_tolerance);
    std::erase_if(one.matches.hits, [&](const Hit& other) { return other.peptide == hit.peptide; });
    one.matches.hits.insert(one.matches.hits.begin() + 1, std::move(hit));
}

} // namespace peptail
