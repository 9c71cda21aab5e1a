#include "core/coelution/coelution_stage.h"

#include "core/annotation/unexplained_peaks.h"
#include "core/coelution/near_copies.h"
#include "core/rescoring/rescorer.h"
#include "core/support/errors.h"

#include <tbb/parallel_for.h>

#include <algorithm>

namespace peptail {
namespace {

/// The spectra whose first peptide is accepted, and what it leaves of each.
struct Leftovers {
    std::vector<std::size_t> spectra; ///< Indices into the result's
    std::vector<std::vector<Peak>> peaks;
};

Leftovers take_away_first_peptides(const SearchResult& result, const PeakSource& peaks, const std::stop_token& stop) {
    Leftovers leftovers;
    for (std::size_t index = 0; index < result.spectra.size(); ++index) {
        if (result.spectra[index].best().accepted(coelution_fdr)) {
            leftovers.spectra.push_back(index);
        }
    }
    leftovers.peaks.resize(leftovers.spectra.size());
    tbb::parallel_for(std::size_t{0}, leftovers.spectra.size(), [&](std::size_t i) {
        throw_if_stopped(stop);
        const auto& spectrum = result.spectra[leftovers.spectra[i]];
        const Hit& first = spectrum.best();
        const auto tolerance = result.instrument_of(spectrum).fragment_tolerance;
        leftovers.peaks[i] =
            unexplained_peaks(peaks(leftovers.spectra[i]), first.peptide, spectrum.precursor(first), tolerance);
    });
    return leftovers;
}

/// The charges that at least one in a hundred of the accepted peptides has.
std::vector<int> common_charges(const SearchResult& result, std::span<const std::size_t> accepted) {
    const auto charge_of = [&](std::size_t index) { return result.spectra[index].best().charge; };
    std::vector<int> charges;
    for (int charge = 1; charge <= highest_charge; ++charge) {
        if (100 * std::ranges::count(accepted, charge, charge_of) > std::ssize(accepted)) {
            charges.push_back(charge);
        }
    }
    return charges;
}

/// Each one's hits, less the near copies of its first peptide.
std::vector<SpectrumMatches> search_leftovers(const SearchResult& result, const Leftovers& leftovers,
                                              SlicedSearcher& searcher, const std::function<void(double)>& advance) {
    std::vector<const Spectrum*> spectra;
    std::vector<Instrument> instruments;
    for (const auto index : leftovers.spectra) {
        spectra.push_back(&result.spectra[index].spectrum);
        instruments.push_back(result.instrument_of(result.spectra[index]));
    }
    const auto charges = common_charges(result, leftovers.spectra);
    const auto step = [&] { advance(1 / static_cast<double>(spectra.size() * charges.size())); };
    auto matches = searcher.search_coeluted(spectra, leftovers.peaks, charges, step, instruments);
    tbb::parallel_for(std::size_t{0}, matches.size(), [&](std::size_t i) {
        const Peptide& first = result.spectra[leftovers.spectra[i]].best().peptide;
        auto& hits = matches[i].hits;
        hits.resize(std::min<std::size_t>(hits.size(), rescored_hits));
        std::erase_if(hits, [&](const Hit& hit) { return is_near_copy(hit.peptide, first); });
        for (auto& hit : hits) {
            hit.coeluted = true;
            hit.precursor_mz = std::nullopt;
        }
    });
    return matches;
}

} // namespace

void add_coeluted_peptides(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks,
                           SlicedSearcher& searcher, const std::function<void(double)>& advance,
                           const std::stop_token& stop) {
    const auto leftovers = take_away_first_peptides(result, peaks, stop);
    auto matches = search_leftovers(result, leftovers, searcher, advance);

    // The co-eluted peptides compete among themselves, as a search of their own.
    SearchResult coeluted{
        .settings = result.settings, .has_decoys = result.has_decoys, .instruments = result.instruments};
    std::vector<std::size_t> leftover_of; // For each of its spectra
    for (std::size_t i = 0; i < matches.size(); ++i) {
        if (const auto& one = result.spectra[leftovers.spectra[i]]; !matches[i].hits.empty()) {
            coeluted.spectra.push_back({one.run, one.index, one.spectrum, std::move(matches[i]), one.instrument});
            leftover_of.push_back(i);
        }
    }
    if (result.settings.rescore && !coeluted.spectra.empty()) {
        const auto leftover_peaks = [&](std::size_t i) { return leftovers.peaks[leftover_of[i]]; };
        auto evidence = MatchAssessor(result, library).assess(coeluted.spectra, leftover_peaks, stop);
        // Just when the first peptides were, since both are ranked together among peptides and proteins.
        if (result.spectra.front().best().discriminant) {
            rescore_by_instrument(coeluted, std::move(evidence), false, stop);
        }
    }
    assign_q_values(coeluted);

    tbb::parallel_for(std::size_t{0}, leftover_of.size(), [&](std::size_t i) {
        if (coeluted.spectra[i].best().q_value > coelution_fdr) {
            return;
        }
        throw_if_stopped(stop);
        const std::size_t index = leftovers.spectra[leftover_of[i]];
        auto& spectrum = result.spectra[index];
        Hit hit = coeluted.spectra[i].best();
        const auto tolerance = result.instrument_of(spectrum).fragment_tolerance;
        hit.shared_peaks = shared_peaks(peaks(index), spectrum, spectrum.best(), hit, tolerance);
        spectrum.add_coeluted(std::move(hit));
    });
}

} // namespace peptail
