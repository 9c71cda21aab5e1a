#include "core/io/export/selection.h"

#include "core/io/export/wording.h"
#include "core/io/results/tables.h"

#include <algorithm>

namespace peptail {
namespace {

bool is_rejected(const Reviews& reviews, HitId hit) {
    return review_of(reviews, hit).verdict == Verdict::rejected;
}

/// Whether `shown` has every accepted item, and no other.
bool shows_just(std::span<const std::size_t> shown, std::size_t accepted, const auto& is_accepted) {
    return shown.size() == accepted && std::ranges::all_of(shown, is_accepted);
}

/// A runner-up has no row of its own in the window, which lists its verdict under the spectrum's best hit.
void add_reviewed_runners_up(const SearchResult& result, const Reviews& reviews, std::size_t spectrum,
                             std::vector<HitId>& hits) {
    const auto leading = static_cast<int>(result.spectra[spectrum].leading_hits().size());
    const auto end = reviews.lower_bound({spectrum + 1, 0});
    for (auto review = reviews.upper_bound({spectrum, leading}); review != end; ++review) {
        hits.push_back(review->first);
    }
}

} // namespace

ExportSelection accepted_among(const SearchResult& result, const Reviews& reviews, std::span<const PeptideRow> peptides,
                               std::span<const ProteinGroup> groups, double fdr) {
    ExportSelection selection{.fdr = fdr, .acceptance = Acceptance(result, peptides, groups)};
    const auto accepts = [&](const auto& item) { return selection.acceptance.accepts(item, fdr); };
    auto& counts = selection.accepted;
    for (std::size_t spectrum = 0; spectrum < result.spectra.size(); ++spectrum) {
        for (int rank = 0; const Hit& hit : result.spectra[spectrum].leading_hits()) {
            const HitId id{spectrum, ++rank};
            if (!accepts(hit)) {
                continue;
            }
            if (is_rejected(reviews, id)) {
                ++counts.rejected;
            } else {
                ++(hit.coeluted ? counts.coeluted : counts.spectra);
                selection.hits.push_back(id);
            }
        }
    }
    std::ranges::copy_if(peptides, std::back_inserter(selection.peptides), accepts);
    std::ranges::copy_if(groups, std::back_inserter(selection.groups), accepts);
    counts.peptides = selection.peptides.size();
    counts.groups = selection.groups.size();
    return selection;
}

ExportSelection select_accepted(const SearchResult& result, const Reviews& reviews, double fdr) {
    const auto peptides = peptide_rows(result, reviews);
    return accepted_among(result, reviews, peptides, protein_groups(result, peptides, protein_table_fdr), fdr);
}

ExportSelection select_shown(const SearchResult& result, const Reviews& reviews, std::span<const PeptideRow> peptides,
                             std::span<const ProteinGroup> groups, const ShownRows& shown) {
    const auto accepted = accepted_among(result, reviews, peptides, groups, shown.fdr);
    ExportSelection selection{.fdr = shown.fdr, .acceptance = accepted.acceptance, .accepted = accepted.accepted};
    const auto accepts = [&](const auto& item) { return selection.acceptance.accepts(item, shown.fdr); };
    for (const auto hit : shown.hits) {
        if (shown.of_verdicts || !is_rejected(reviews, hit)) {
            selection.hits.push_back(hit);
        }
        if (shown.of_verdicts && hit.rank == 1) {
            add_reviewed_runners_up(result, reviews, hit.spectrum, selection.hits);
        }
    }
    for (const auto peptide : shown.peptides) {
        selection.peptides.push_back(peptides[peptide]);
    }
    for (const auto group : shown.groups) {
        selection.groups.push_back(groups[group]);
    }

    auto listed = selection.hits;
    std::ranges::sort(listed);
    selection.filtered =
        listed != accepted.hits ||
        !shows_just(shown.peptides, accepted.peptides.size(), [&](std::size_t i) { return accepts(peptides[i]); }) ||
        !shows_just(shown.groups, accepted.groups.size(), [&](std::size_t i) { return accepts(groups[i]); });
    return selection;
}

std::string describe_rows(const ExportSelection& selection) {
    const auto rows = in_prose({counted(selection.groups.size(), "protein group"),
                                counted(selection.peptides.size(), "peptide"), counted(selection.hits.size(), "PSM")});
    const auto level = selection.fdr >= 1 ? "with no limit on the FDR" : "at " + as_percent(selection.fdr) + " FDR";
    std::string text;
    if (selection.filtered) {
        text = fmt::format("{}: the rows that the window showed {}, with further filters set.", rows, level);
    } else if (selection.hits.empty() && selection.peptides.empty() && selection.groups.empty()) {
        text = fmt::format("Nothing was identified {}.", level);
    } else if (selection.fdr >= 1) {
        text = fmt::format("{}, {}: any number of them may be wrong.", rows, level);
    } else {
        text = fmt::format("{} {}.", rows, level);
    }
    if (const auto lists = lists_by(selection.acceptance, FdrEstimate::soric); !lists.empty() && selection.fdr < 1) {
        text += fmt::format(" The FDR of {} is Sorić's estimate from the E-values (soric_q_value).", lists);
    }
    if (selection.accepted.rejected > 0 && !selection.filtered) {
        text += fmt::format(" That leaves out {} rejected by hand.", counted(selection.accepted.rejected, "PSM"));
    }
    return text;
}

} // namespace peptail
