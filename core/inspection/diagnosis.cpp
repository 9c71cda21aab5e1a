#include "core/inspection/diagnosis.h"

#include "core/inspection/residue_ladders.h"
#include "core/proteins/acceptance.h"
#include "core/proteins/search_outcome.h"
#include "core/search/sample_trials.h"
#include "core/settings/methods.h"
#include "core/support/even_sample.h"
#include "core/support/messages.h"
#include "core/support/tails.h"
#include "core/support/threads.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// Twice as many, and more than chance makes of two searches that are equally good.
bool is_clearly_more(int found, int before) {
    constexpr double significance = 0.01;
    return found >= 2 * before && ln_binomial_tail(found + before, found, 0.5) < std::log(significance);
}

std::string sentence_for(Cause cause) {
    switch (cause) {
    case Cause::tolerance:
        return Stored::tr("The likely cause is a mass tolerance.");
    case Cause::enzyme:
        return Stored::tr("The likely cause is the enzyme.");
    case Cause::label:
        return Stored::tr("The likely cause is a label.");
    case Cause::database:
        return Stored::tr("The likely cause is the database.");
    case Cause::spectra:
        return Stored::tr("The likely cause is the sample or the instrument.");
    case Cause::unknown:
        return Stored::tr("No cause was found.");
    default:
        return Stored::tr("The likely cause is a setting.");
    }
}

class Diagnoser {
public:
    Diagnoser(const ResultsFile& file, std::stop_token stop) : result_(file.outline()), stop_(std::move(stop)) {
        constexpr std::size_t most_spectra = 200;
        const Acceptance acceptance(result_);
        const auto& settings = result_.settings;
        const bool e_values_hold = reliability_of(settings.score, settings.null_model) <= Reliability::cautious;
        for (const auto index : even_positions(result_.spectra.size(), most_spectra)) {
            spectra_.push_back(file.spectrum(index));
            instruments_.push_back(result_.instrument_of(result_.spectra[index]));
            // A trial takes hits that the FDR of a failed search would refuse, so the search gets those too.
            const Hit& hit = result_.spectra[index].best();
            const bool is_confident = e_values_hold && hit.is_confident();
            diagnosis_.identified += is_confident || acceptance.accepts(hit, usual_fdr) ? 1 : 0;
        }
        diagnosis_.sampled = static_cast<int>(spectra_.size());
    }

    Diagnosis run() {
        const bool can_try = is_clearly_more(diagnosis_.sampled, 0);
        const bool is_too_large = result_.database->residues().size() > most_tried_residues;
        if ((can_try && !is_too_large && try_settings()) || blame_skipping()) {
            return diagnosis_;
        }
        if (!can_try) {
            conclude(Cause::unknown, {Stored::tr("There are too few spectra to test anything.")});
        } else if (is_too_large) {
            conclude(Cause::unknown, {Stored::tr("The database is too large to try other settings on. Search one "
                                                 "species' proteins to have them tried.")});
        } else {
            judge_spectra();
        }
        return diagnosis_;
    }

private:
    void conclude(Cause cause, std::vector<std::string> sentences) {
        diagnosis_.cause = cause;
        diagnosis_.finding = std::move(sentences);
        diagnosis_.finding.insert(diagnosis_.finding.begin(), sentence_for(cause));
    }

    bool try_settings() {
        int before = diagnosis_.identified;
        for (const auto& trial : trials_for(result_)) {
            const int found = run_trial(trial, result_.database, spectra_, instruments_, stop_);
            diagnosis_.trials.push_back({trial.name, found});
            if (is_clearly_more(found, before)) {
                conclude(trial.cause, {Stored::tr("With {:s}, a trial search identifies {} of {} spectra.", trial.name,
                                                  found, diagnosis_.sampled),
                                       trial.advice});
                return true;
            }
            if (trial.cause == Cause::other_settings) { // What this gains, the others gain too.
                before = std::max(before, found);
            }
        }
        return false;
    }

    /// Skipped spectra are not stored, so they cannot be tried.
    bool blame_skipping() {
        const auto commonest = std::ranges::max_element(result_.skipped, {}, &Tally::value_type::second);
        if (commonest == result_.skipped.end() || 2 * result_.spectra.size() > result_.spectra_read()) {
            return false;
        }
        const auto& [reason, count] = *commonest;
        diagnosis_.finding = {
            Stored::tr("{} of {} spectra were skipped for {:s}.", count, result_.spectra_read(), reason)};
        if (reason == "no candidate peptide") {
            diagnosis_.finding.emplace_back(Stored::tr(
                "That is usual with a database of few proteins. Otherwise the precursor tolerance is too narrow."));
        }
        return true;
    }

    void judge_spectra() {
        LadderCount ladders;
        for (std::size_t i = 0; i < spectra_.size(); ++i) {
            ladders.add(instruments_[i].searched_peaks(spectra_[i]), instruments_[i].fragment_tolerance);
        }
        const int peptide_like = ladders.peptide_like();
        if (!is_clearly_more(peptide_like, diagnosis_.identified)) {
            conclude(Cause::spectra, {Stored::tr("No other setting helps, and few of the remaining spectra have peaks "
                                                 "that are spaced as a peptide's are.")});
            return;
        }
        const auto evidence = Stored::tr("No other setting helps, yet some {} of {} spectra have peaks that are spaced "
                                         "as a peptide's are.",
                                         peptide_like, diagnosis_.sampled);
        if (outcome_of(result_).grade == SearchOutcome::Grade::failed) {
            conclude(Cause::database, {evidence, Stored::tr("Check that the FASTA file is of the sample's species.")});
        } else { // A right database often leaves as many unexplained in a faint sample.
            diagnosis_.finding = {evidence, Stored::tr("They may be modified, too faint, or missing from the database: "
                                                       "check its species, and add contaminants.")};
        }
    }

    const SearchResult& result_;
    std::stop_token stop_;
    std::vector<Spectrum> spectra_;
    std::vector<Instrument> instruments_;
    Diagnosis diagnosis_;
};

} // namespace

std::string Diagnosis::trials_heading() const {
    return Stored::tr("The search has confident hits for {} of {} sampled spectra. Trial searches of them have:",
                      identified, sampled);
}

Diagnosis diagnose(const ResultsFile& file, const std::stop_token& stop) {
    Diagnosis diagnosis;
    with_threads(file.outline().settings.threads, [&] { diagnosis = Diagnoser(file, stop).run(); });
    return diagnosis;
}

std::string to_string(const Diagnosis& diagnosis) {
    auto text = fmt::format("{}\n", fmt::join(diagnosis.finding, " "));
    if (!diagnosis.trials.empty()) {
        text += diagnosis.trials_heading() + '\n';
    }
    for (const auto& [name, identified] : diagnosis.trials) {
        text += fmt::format("{:5} with {}\n", identified, name);
    }
    return text;
}

} // namespace peptail
