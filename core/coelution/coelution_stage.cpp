#include "core/coelution/coelution_stage.h"

#include "core/annotation/unexplained_peaks.h"
#include "core/coelution/near_copies.h"
#include "core/prediction/spectrum_fit.h"
#include "core/rescoring/rescorer.h"
#include "core/search/hit_precursor.h"
#include "core/statistics/fdr.h"
#include "core/support/errors.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// What the peptides that have been found so far leave of one spectrum.
struct Leftover {
    std::size_t spectrum = 0; ///< An index into the result's
    std::vector<Peptide> peptides;
    std::vector<Peak> peaks;
    Leads leads;
};

/// Tells a hit from the others of its search, wherever rescoring has ranked it.
using HitMark = std::pair<double, std::size_t>;

HitMark mark_of(const Hit& hit) {
    return {hit.score, std::hash<std::string>()(hit.peptide.sequence)};
}

/// The indices of the spectra whose first peptide is taken away.
std::vector<std::size_t> accepted_spectra(const SearchResult& result) {
    std::vector<std::size_t> accepted;
    for (std::size_t index = 0; index < result.spectra.size(); ++index) {
        if (result.spectra[index].best().accepted(coelution_fdr)) {
            accepted.push_back(index);
        }
    }
    return accepted;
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

/// Few spectra may have a co-eluted peptide, and (decoys + 1) / targets would then let none reach 1%.
void lift_cliff(SearchResult& coeluted) {
    std::vector<RankedHit> hits;
    std::vector<double> error_probabilities;
    // Few hits cannot teach the discriminant that a run has no chimeric spectra, but their E-values show it.
    double least_error = 1;
    for (const auto& spectrum : coeluted.spectra) {
        least_error = std::min(least_error, spectrum.best().soric_q_value.value_or(0));
    }
    for (const auto& spectrum : coeluted.spectra) {
        const Hit& hit = spectrum.best();
        if (!hit.discriminant) {
            return;
        }
        hits.push_back({hit.sort_key(), hit.decoy});
        error_probabilities.push_back(std::max(hit.error_probability().value(), least_error));
    }
    const auto q_values = small_sample_q_values(hits, error_probabilities);
    for (std::size_t i = 0; i < q_values.size(); ++i) {
        Hit& hit = coeluted.spectra[i].matches.hits.front();
        hit.q_value = hit.fdr_class() == FdrClass::ordinary ? q_values[i] : std::max(q_values[i], hit.q_value.value());
    }
}

class CoelutionSearch {
public:
    CoelutionSearch(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks,
                    const SurveySource& surveys, std::stop_token stop)
        : result_(result), assessor_(result, library), peaks_(peaks), surveys_(surveys), stop_(std::move(stop)),
          coeluted_{.settings = result.settings, .has_decoys = result.has_decoys, .instruments = result.instruments} {}

    void run(std::span<const std::size_t> accepted, std::span<const int> charges, SlicedSearcher& searcher,
             const std::function<void(double)>& advance) {
        auto leftovers = left_by_first_peptides(accepted);
        // Each round has about half the spectra of the one before, or fewer.
        const double step = 0.5 / static_cast<double>(leftovers.size() * charges.size());
        for (std::size_t found = 1; found < most_peptides_per_spectrum && !leftovers.empty(); ++found) {
            const std::size_t first_new = coeluted_.spectra.size();
            auto matches = search(leftovers, charges, searcher, [&] { advance(step); });
            searches_ += leftovers.size();
            leftovers = enter(std::move(matches), std::move(leftovers));
            rank_all();
            leftovers = left_by_accepted(std::move(leftovers), first_new);
        }
        add_accepted();
    }

private:
    void take_away(const Hit& hit, Leftover& leftover) const {
        throw_if_stopped(stop_);
        const auto& spectrum = result_.spectra[leftover.spectrum];
        const auto tolerance = result_.instrument_of(spectrum).fragment_tolerance;
        leftover.peaks = unexplained_peaks(leftover.peaks, hit.peptide, spectrum.precursor(hit), tolerance);
        leftover.peaks.shrink_to_fit();
        leftover.peptides.push_back(hit.peptide);
    }

    std::vector<Leftover> left_by_first_peptides(std::span<const std::size_t> accepted) const {
        std::vector<Leftover> leftovers(accepted.size());
        tbb::parallel_for(std::size_t{0}, leftovers.size(), [&](std::size_t i) {
            leftovers[i].spectrum = accepted[i];
            leftovers[i].peaks = peaks_(leftovers[i].spectrum);
            take_away(result_.spectra[leftovers[i].spectrum].best(), leftovers[i]);
        });
        return leftovers;
    }

    /// Each one's hits, less the near copies of its earlier peptides.
    std::vector<SpectrumMatches> search(std::span<Leftover> leftovers, std::span<const int> charges,
                                        SlicedSearcher& searcher, const std::function<void()>& advance) const {
        std::vector<const Spectrum*> spectra;
        std::vector<std::vector<Peak>> peaks;
        std::vector<Instrument> instruments;
        std::vector<Leads> leads;
        for (auto& leftover : leftovers) {
            leads.push_back(std::move(leftover.leads));
            spectra.push_back(&result_.spectra[leftover.spectrum].spectrum);
            peaks.push_back(std::move(leftover.peaks));
            instruments.push_back(result_.instrument_of(result_.spectra[leftover.spectrum]));
        }
        auto matches = searcher.search_coeluted(spectra, peaks, charges, advance, instruments, leads);
        tbb::parallel_for(std::size_t{0}, matches.size(), [&](std::size_t i) {
            leftovers[i].leads = std::move(leads[i]);
            leftovers[i].peaks = std::move(peaks[i]);
            auto& hits = matches[i].hits;
            hits.resize(std::min<std::size_t>(hits.size(), rescored_hits));
            std::erase_if(hits, [&](const Hit& hit) {
                return std::ranges::any_of(leftovers[i].peptides,
                                           [&](const Peptide& earlier) { return is_near_copy(hit.peptide, earlier); });
            });
            hits.shrink_to_fit();
            const auto settings = result_.settings.with(instruments[i]);
            Spectrum spectrum = *spectra[i];
            if (surveys_ && settings.tries_survey_precursors()) {
                spectrum.survey = surveys_(leftovers[i].spectrum);
            }
            for (auto& hit : hits) {
                hit.coeluted = true;
                find_precursor(hit, spectrum, settings);
            }
        });
        return matches;
    }

    /// Adds the searches that have a hit to the competition, and returns their leftovers.
    std::vector<Leftover> enter(std::vector<SpectrumMatches> matches, std::vector<Leftover> leftovers) {
        std::vector<Leftover> with_hits;
        for (std::size_t i = 0; i < matches.size(); ++i) {
            if (const auto& one = result_.spectra[leftovers[i].spectrum]; !matches[i].hits.empty()) {
                coeluted_.spectra.push_back({one.run, one.index, one.spectrum, std::move(matches[i]), one.instrument});
                owners_.push_back(leftovers[i].spectrum);
                with_hits.push_back(std::move(leftovers[i]));
            }
        }
        if (result_.settings.rescore) {
            const auto peaks_of = [&](std::size_t i) { return with_hits[i].peaks; };
            const auto entered = std::span(coeluted_.spectra).last(with_hits.size());
            std::ranges::move(assessor_.assess(entered, peaks_of, stop_), std::back_inserter(evidence_));
        }
        for (const auto& spectrum : std::span(coeluted_.spectra).last(with_hits.size())) {
            auto& order = by_e_value_.emplace_back(spectrum.matches.hits.size());
            std::ranges::transform(spectrum.matches.hits, order.begin(), mark_of);
        }
        return with_hits;
    }

    /// The co-eluted hits of all rounds compete among themselves, as a search of their own.
    void rank_all() {
        tbb::parallel_for(std::size_t{0}, by_e_value_.size(), [&](std::size_t i) {
            auto& hits = coeluted_.spectra[i].matches.hits;
            hits.front().q_value = hits.front().soric_q_value = std::nullopt;
            for (auto place = hits.begin(); const auto& mark : by_e_value_[i]) {
                if (const auto found = std::ranges::find(place, hits.end(), mark, mark_of); found != place) {
                    std::iter_swap(place, found);
                }
                ++place;
            }
        });
        // Just when the first peptides were, since both are ranked together among peptides and proteins.
        if (result_.settings.rescore && result_.spectra.front().best().discriminant && !coeluted_.spectra.empty()) {
            rescore_by_instrument(coeluted_, evidence_, false, stop_);
        }
        assign_q_values(coeluted_, searches_);
        lift_cliff(coeluted_);
    }

    /// `leftovers` are those of the searches from `first` on.
    std::vector<Leftover> left_by_accepted(std::vector<Leftover> leftovers, std::size_t first) const {
        tbb::parallel_for(std::size_t{0}, leftovers.size(), [&](std::size_t i) {
            if (const Hit& hit = coeluted_.spectra[first + i].best(); hit.accepted(coelution_fdr)) {
                take_away(hit, leftovers[i]);
            } else {
                leftovers[i].peaks = std::vector<Peak>();
            }
        });
        std::erase_if(leftovers, [](const Leftover& leftover) { return leftover.peaks.empty(); });
        return leftovers;
    }

    void add_accepted() {
        std::vector<std::size_t> chimeric;
        for (std::size_t i = 0; i < owners_.size(); ++i) {
            auto& spectrum = result_.spectra[owners_[i]];
            const Hit& hit = coeluted_.spectra[i].best();
            if (hit.q_value > coelution_fdr) {
                continue;
            }
            // Ranking anew can promote a peptide that a later round has found too.
            const bool is_new = std::ranges::none_of(spectrum.leading_hits(), [&](const Hit& earlier) {
                return is_near_copy(hit.peptide, earlier.peptide);
            });
            if (is_new) {
                if (spectrum.coeluted_hits().empty()) {
                    chimeric.push_back(owners_[i]);
                }
                spectrum.add_coeluted(hit);
            }
        }
        tbb::parallel_for(std::size_t{0}, chimeric.size(), [&](std::size_t i) {
            throw_if_stopped(stop_);
            share_peaks(result_.spectra[chimeric[i]], peaks_(chimeric[i]));
        });
    }

    void share_peaks(SearchedSpectrum& spectrum, std::span<const Peak> peaks) const {
        const auto tolerance = result_.instrument_of(spectrum).fragment_tolerance;
        const auto& predictor = result_.fragment_model.at(tolerance).predictor;
        const auto leading = std::span(spectrum.matches.hits).first(spectrum.leading_hits().size());
        std::vector<std::vector<Peak>> predicted;
        for (Hit& hit : leading) {
            predicted.push_back(predictor.predict_peaks(hit.peptide, spectrum.precursor(hit)));
            if (hit.coeluted) {
                hit.shared_peaks = shared_peaks(peaks, spectrum, spectrum.best(), hit, tolerance);
            }
        }
        const auto shares = fit_spectrum(peaks, predicted, tolerance).shares;
        for (std::size_t i = 0; i < leading.size(); ++i) {
            leading[i].spectrum_share = shares[i];
        }
    }

    SearchResult& result_;
    MatchAssessor assessor_;
    const PeakSource& peaks_;
    const SurveySource& surveys_;
    std::stop_token stop_;
    SearchResult coeluted_;           ///< Has a spectrum for each search of a leftover that gave a hit
    std::vector<std::size_t> owners_; ///< For each of those, an index into the result's spectra
    std::vector<std::vector<HitMark>>
        by_e_value_; ///< Their hits as they were found, which is the order of the evidence
    std::vector<std::vector<MatchEvidence>> evidence_;
    std::size_t searches_ = 0; ///< With those that gave no hit
};

} // namespace

void add_coeluted_peptides(SearchResult& result, const SpectralLibrary& library, const PeakSource& peaks,
                           SlicedSearcher& searcher, const std::function<void(double)>& advance,
                           const std::stop_token& stop, const SurveySource& surveys, std::size_t most_together) {
    const auto accepted = accepted_spectra(result);
    const auto charges = common_charges(result, accepted);
    const std::size_t parts =
        accepted.empty() ? 0 : (accepted.size() - 1) / std::max<std::size_t>(most_together, 1) + 1;
    const auto advance_part = [&](double fraction) { advance(fraction / static_cast<double>(parts)); };
    for (std::size_t part = 0; part < parts; ++part) {
        const std::size_t first = accepted.size() * part / parts;
        const auto own = std::span(accepted).subspan(first, accepted.size() * (part + 1) / parts - first);
        CoelutionSearch(result, library, peaks, surveys, stop).run(own, charges, searcher, advance_part);
    }
}

} // namespace peptail
