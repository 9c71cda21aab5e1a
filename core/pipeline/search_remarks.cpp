#include "core/pipeline/search_remarks.h"

#include "core/proteins/acceptance.h"
#include "core/settings/methods.h"
#include "core/support/messages.h"

#include <algorithm>

namespace peptail {

void remark_on_decoys(const PeptideSpace& space, SearchResult& result) {
    const auto decoys = space.database().decoy_count();
    if (decoys == 0) {
        return;
    }
    const auto bare = space.decoy_balance().count(DecoyBalance::Role::bare_target);
    if (bare == 0 && space.annotated().has_annotations()) {
        result.notes.push_back(space.has_made_decoys()
                                   ? Stored::tr("The database has {} decoy proteins of its own. Decoys were made for "
                                                "its variants and known modifications.",
                                                decoys)
                                   : Stored::tr("The database's decoys were not used for the FDR, since they lack its "
                                                "variants and known modifications; set decoys to auto."));
    } else if (bare == 0) {
        result.notes.push_back(Stored::tr("The database has {} decoy proteins of its own, so none were made.", decoys));
    } else if (space.has_made_decoys()) {
        result.notes.push_back(Stored::tr(
            "The database has {} decoy proteins of its own. Decoys were made for the {} targets that had none.", decoys,
            bare));
    } else {
        result.warnings[Stored::tr("target proteins without a decoy, so the database's decoys were not used for the "
                                   "FDR; set decoys to auto")] = bare;
    }
    if (const auto surplus = space.decoy_balance().count(DecoyBalance::Role::surplus_decoy); surplus > 0) {
        result.warnings[Stored::tr("decoy proteins left out, since they would outnumber the targets")] = surplus;
    }
    if (decoys == space.database().proteins().size()) {
        result.warnings[Stored::tr("proteins that are all decoys, so nothing can be identified; see the setting "
                                   "decoy-tag")] = decoys;
    }
}

void remark_on_annotations(const PeptideSpace& space, SearchResult& result) {
    const auto& annotated = space.annotated();
    add_to(result.warnings, annotated.warnings());
    if (annotated.has_annotations()) {
        result.notes.push_back(
            Stored::tr("The database's {} single-residue variants and {} known modifications were searched too.",
                       annotated.stretches().size(), annotated.known_sites().size()));
    }
}

void remark_on_statistics(SearchResult& result) {
    const auto& settings = result.settings;
    const auto reliability = reliability_of(settings.score, settings.null_model);
    if (reliability != Reliability::holds) {
        result.notes.push_back(caveat_of(settings.score, settings.null_model));
    }
    if (reliability > Reliability::cautious && !result.spectra.empty()) {
        result.warnings[Stored::tr("spectra with miscalibrated E-values")] = result.spectra.size();
    }
    if (!result.has_decoys && !result.trusts_e_values()) {
        result.notes.emplace_back(
            Stored::tr("Without decoys, nothing can estimate the FDR of this score, so every q-value is 1."));
    }
    if (!result.has_decoys || result.accepted(usual_fdr) > 0 || result.spectra.empty()) {
        return;
    }
    if (Acceptance(result).accepted_spectra(result, usual_fdr) > 0) {
        result.notes.emplace_back(
            Stored::tr("There are too few hits for decoys to show 1% FDR, which takes at least 100. The E-values hold "
                       "all the same, so hits are accepted by Sorić's estimate, in the column soric_q_value."));
    } else {
        result.notes.emplace_back(
            reliability > Reliability::cautious
                ? Stored::tr("There are too few confident hits for a 1% FDR, which takes at least 100.")
                : Stored::tr("There are too few confident hits for a 1% FDR, which takes at least 100. "
                             "The E-values hold all the same."));
    }
}

void remark_on_instruments(SearchResult& result) {
    const auto& settings = result.settings;
    std::size_t widened = 0;
    std::size_t too_tight = 0;
    for (const auto& one : result.spectra) {
        if (one.spectrum.analyser == Analyser::ion_trap) {
            const auto tolerance = result.instrument_of(one).fragment_tolerance;
            widened += tolerance != settings.fragment_tolerance ? 1 : 0;
            too_tight += is_low_resolution(tolerance) ? 0 : 1;
        }
    }
    if (widened > 0 && settings.measured.empty()) {
        result.notes.push_back(Stored::tr("{} spectra from an ion trap were searched with fragments within {}.",
                                          widened, to_string(settings.ion_trap_tolerance)));
    }
    if (too_tight > 0 && !settings.measured.contains("fragment-tol")) {
        result.warnings[Stored::tr("spectra declared to be from an ion trap but searched with a high-resolution "
                                   "fragment tolerance; see the setting ion-trap-tol")] = too_tight;
    }
}

void remark_on_skipped(SearchResult& result) {
    if (result.spectra.empty() && !result.skipped.empty()) {
        const auto commonest = std::ranges::max_element(result.skipped, {}, &Tally::value_type::second);
        result.warnings[Stored::tr("nothing was searched: every spectrum was skipped, most often for {:s}",
                                   commonest->first)] = result.spectra_read();
    }
}

void remark_on_long_cells(SearchResult& result) {
    constexpr std::size_t longest_spreadsheet_cell = 32'767;
    std::size_t overlong = 0;
    for (const auto& one : result.spectra) {
        for (const auto& hit : result.listed_hits(one)) {
            std::size_t length = 0;
            for (const auto protein : hit.proteins) {
                length += result.accession(protein, hit.decoy).size() + 1;
            }
            overlong += length - 1 > longest_spreadsheet_cell ? 1 : 0;
        }
    }
    if (overlong > 0) {
        result.warnings[Stored::tr("hits whose proteins take more than the 32,767 characters of an Excel cell; the "
                                   "tables have them whole, but Excel will cut or spill them")] += overlong;
    }
}

} // namespace peptail
