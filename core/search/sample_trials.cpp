#include "core/search/sample_trials.h"

#include "core/prediction/confidence.h"
#include "core/support/tails.h"

#include <algorithm>
#include <cmath>

namespace peptail {
namespace {

/// The spectra for which `one` has another peptide than `other`, a better one, with an E-value of at most `limit`.
int count_wins(const BestHits& one, const BestHits& other, double limit) {
    int wins = 0;
    for (std::size_t i = 0; i < one.size(); ++i) {
        const bool is_better = !one[i].decoy && one[i].e_value <= limit && one[i].e_value < other[i].e_value;
        wins += is_better && with_leucine(one[i].peptide.sequence) != with_leucine(other[i].peptide.sequence) ? 1 : 0;
    }
    return wins;
}

} // namespace

SampleTrials::SampleTrials(SearchSettings settings, std::vector<Spectrum> sample, std::stop_token stop)
    : settings_(std::move(settings)), sample_(std::move(sample)), stop_(std::move(stop)) {}

BestHits SampleTrials::search(IndexCache& indexes) const {
    auto settings = settings_;
    settings.index = indexes.space().rules();
    BestHits best;
    for (auto& matches : SlicedSearcher(indexes, settings, stop_).search(sample_)) {
        best.push_back(matches.hits.empty() ? Hit{.e_value = std::numeric_limits<double>::infinity()}
                                            : std::move(matches.hits[0]));
    }
    return best;
}

BestHits SampleTrials::search(const std::shared_ptr<const ProteinDatabase>& database, IndexRules rules) const {
    constexpr int longest = 30;
    auto& digestion = rules.digestion;
    digestion.max_length = std::clamp(longest, digestion.min_length, digestion.max_length);
    digestion.missed_cleavages = std::min(digestion.missed_cleavages, 2);
    rules.modifications.max_variable = 1;
    rules.make_decoys = false;
    rules.annotations = false;
    IndexCache indexes(std::make_shared<PeptideSpace>(database, rules, stop_));
    return search(indexes);
}

// A few spectra need better hits to show anything than many do, so each E-value is a test of its own.
int clear_gain(const BestHits& known, const BestHits& trial) {
    constexpr double significance = 1e-4;
    const int lost = count_wins(known, trial, confident_e_value);
    for (const double limit : {confident_e_value, 1e-3, 1e-4, 1e-6}) {
        const int gained = count_wins(trial, known, limit);
        if (gained > 2 * lost &&
            ln_binomial_tail(static_cast<int>(trial.size()), gained, limit) <= std::log(significance)) {
            return count_wins(trial, known, confident_e_value);
        }
    }
    return 0;
}

} // namespace peptail
