#include "core/proteins/search_outcome.h"

#include "core/proteins/acceptance.h"
#include "core/support/messages.h"

#include <vector>

namespace peptail {
namespace {

std::size_t count_failed_runs(const SearchResult& result, const Acceptance& acceptance) {
    std::vector<double> searched(result.runs.size());
    std::vector<double> accepted(result.runs.size());
    for (const auto& spectrum : result.spectra) {
        ++searched.at(spectrum.run);
        accepted.at(spectrum.run) += acceptance.accepts(spectrum.best(), usual_fdr) ? 1 : 0;
    }
    std::size_t failed = 0;
    for (std::size_t run = 0; run < searched.size(); ++run) {
        failed += accepted[run] == 0 || accepted[run] < failed_identification_rate * searched[run] ? 1 : 0;
    }
    return failed;
}

} // namespace

SearchOutcome outcome_of(const SearchResult& result) {
    using enum SearchOutcome::Grade;
    const auto read = result.spectra_read();
    if (result.spectra.empty()) {
        return {failed, Stored::tr("Nothing was identified: no spectrum could be searched.")};
    }
    const Acceptance acceptance(result);
    if (acceptance.of_spectra() == FdrEstimate::none) {
        return {doubtful, Stored::tr("Peptail cannot tell whether the search worked: it had no decoys, and the "
                                     "E-values of its score are miscalibrated.")};
    }
    const auto accepted = acceptance.accepted_spectra(result, usual_fdr);
    if (accepted == 0) {
        return {failed, Stored::tr("Nothing was identified: 0 of {} spectra at 1% FDR.", read)};
    }
    const double rate = static_cast<double>(accepted) / static_cast<double>(read);
    if (rate < failed_identification_rate) {
        return {failed, Stored::tr("Almost nothing was identified: {} of {} spectra at 1% FDR.", accepted, read)};
    }
    if (rate < low_identification_rate) {
        return {little, Stored::tr("Little was identified: {} of {} spectra ({:.1f}%) at 1% FDR, which is usual only "
                                   "for a sample of few proteins.",
                                   accepted, read, 100 * rate)};
    }
    if (const auto failed_runs = count_failed_runs(result, acceptance); failed_runs > 0) {
        return {doubtful, Stored::tr("The search identified {} of {} spectra ({:.0f}%) at 1% FDR, but almost nothing "
                                     "in {} of its {} runs.",
                                     accepted, read, 100 * rate, failed_runs, result.runs.size())};
    }
    return {worked, Stored::tr("The search worked: it identified {} of {} spectra ({:.0f}%) at 1% FDR.", accepted, read,
                               100 * rate)};
}

} // namespace peptail
