#include "core/io/results/summary.h"

#include "core/proteins/acceptance.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <array>

namespace peptail {
namespace {

const char* name_of(FdrEstimate estimate) {
    constexpr std::array names = {"target-decoy", "soric", "none"};
    return names.at(static_cast<std::size_t>(estimate));
}

} // namespace

std::string summary_json(const SearchResult& result) {
    const Acceptance acceptance(result);
    const nlohmann::ordered_json summary = {
        {"version", 1},
        {"files", result.runs},
        {"spectra_read", result.spectra_read()},
        {"spectra_searched", result.spectra.size()},
        {"skipped", result.skipped},
        {"warnings", result.warnings},
        {"proteins", result.database->proteins().size()},
        {"decoy_proteins_in_fasta", result.database->decoy_count()},
        {"fdr_method", name_of(result.has_decoys ? FdrEstimate::decoys : acceptance.of_spectra())},
        {"psms_at_1_percent_fdr", result.accepted(0.01)},
        {"psms_at_5_percent_fdr", result.accepted(0.05)},
        {"coeluted_at_1_percent_fdr", result.coeluted(0.01)},
        {"coeluted_at_5_percent_fdr", result.coeluted(0.05)},
        {"notes", result.notes},
        {"accepted_by", name_of(acceptance.of_spectra())},
        {"accepted_at_1_percent_fdr", acceptance.accepted_spectra(result, usual_fdr)},
    };
    return summary.dump(2) + '\n';
}

std::string summary_text(const SearchResult& result) {
    auto text = fmt::format("Searched {} of {} spectra against {} proteins.\n{} PSMs at 1% FDR, {} at 5%.\n",
                            result.spectra.size(), result.spectra_read(), result.database->proteins().size(),
                            result.accepted(0.01), result.accepted(0.05));
    if (const Acceptance acceptance(result); result.has_decoys && acceptance.of_spectra() == FdrEstimate::soric) {
        text += fmt::format("That is by decoys. By Sorić's estimate, {} are at 1% and {} at 5%.\n",
                            acceptance.accepted_spectra(result, 0.01), acceptance.accepted_spectra(result, 0.05));
    }
    if (const auto further = result.coeluted(0.05); further > 0) {
        text += fmt::format("{} spectra have co-eluted peptides at 5% FDR.\n", further);
    }
    for (const auto& [reason, count] : result.skipped) {
        text += fmt::format("Skipped {} for {}.\n", count, reason);
    }
    for (const auto& [reason, count] : result.warnings) {
        text += fmt::format("Warning: {} ({}).\n", reason, count);
    }
    for (const auto& note : result.notes) {
        text += note + '\n';
    }
    return text;
}

} // namespace peptail
