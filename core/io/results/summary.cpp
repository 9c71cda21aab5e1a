#include "core/io/results/summary.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace peptail {

std::string summary_json(const SearchResult& result) {
    const nlohmann::ordered_json summary = {
        {"version", 1},
        {"files", result.runs},
        {"spectra_read", result.spectra_read()},
        {"spectra_searched", result.spectra.size()},
        {"skipped", result.skipped},
        {"warnings", result.warnings},
        {"proteins", result.database->proteins().size()},
        {"decoy_proteins_in_fasta", result.database->decoy_count()},
        {"fdr_method", result.has_decoys          ? "target-decoy"
                       : result.trusts_e_values() ? "soric"
                                                  : "none"},
        {"psms_at_1_percent_fdr", result.accepted(0.01)},
        {"psms_at_5_percent_fdr", result.accepted(0.05)},
        {"coeluted_at_1_percent_fdr", result.coeluted(0.01)},
        {"coeluted_at_5_percent_fdr", result.coeluted(0.05)},
        {"notes", result.notes},
    };
    return summary.dump(2) + '\n';
}

std::string summary_text(const SearchResult& result) {
    auto text = fmt::format("Searched {} of {} spectra against {} proteins.\n{} PSMs at 1% FDR, {} at 5%.\n",
                            result.spectra.size(), result.spectra_read(), result.database->proteins().size(),
                            result.accepted(0.01), result.accepted(0.05));
    if (const auto further = result.coeluted(0.05); further > 0) {
        text += fmt::format("{} co-eluted peptides at 5% FDR.\n", further);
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
