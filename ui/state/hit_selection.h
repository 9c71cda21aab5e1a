#pragma once

#include "core/inspection/result_inspector.h"
#include "ui/support/theme.h"

#include <algorithm>
#include <set>

namespace peptail::ui {

/// One spectrum's hits under one method, and which of them the user is looking at.
struct HitSelection {
    std::size_t spectrum = 0; ///< A place in SearchResult::spectra
    Method method;
    std::vector<Hit> hits; ///< A typed peptide comes last, and has no proteins
    std::size_t selected = 0;
    std::set<std::size_t> ticked;

    /// The best hit and the co-eluted ones that are accepted at `fdr` start out ticked.
    static HitSelection of(std::size_t spectrum, const Method& method, std::vector<Hit> hits, double fdr) {
        HitSelection selection{spectrum, method, std::move(hits), 0, {0}};
        for (std::size_t i = 0; i < selection.hits.size(); ++i) {
            if (selection.hits[i].coeluted && selection.hits[i].accepted(fdr)) {
                selection.ticked.insert(i);
            }
        }
        return selection;
    }

    const Hit& hit() const { return hits.at(selected); }
    /// Which of the spectrum's identifications it is a hit of. The co-eluted ones follow the best hit.
    std::size_t identification() const { return hit().coeluted ? selected : 0; }
    /// The hits on the spectrum: the ticked ones if the selected one is among them, and otherwise that one alone.
    std::vector<std::size_t> shown() const {
        return ticked.contains(selected) ? std::vector(ticked.begin(), ticked.end()) : std::vector{selected};
    }
    /// A hit's place among those, or their number if it is not shown.
    std::size_t place_shown(std::size_t hit) const {
        const auto all = shown();
        return std::ranges::find(all, hit) - all.begin();
    }
    /// The selected hit's next likeliest isomer, if it has one.
    std::optional<Peptide> rival() const {
        return hit().runner_up_isomer.empty() ? std::nullopt : std::optional(parse_proforma(hit().runner_up_isomer));
    }
    std::vector<ChargedPeptide> shown_peptides() const {
        std::vector<ChargedPeptide> peptides;
        for (const auto one : shown()) {
            peptides.push_back({hits[one].peptide, hits[one].charge});
        }
        return peptides;
    }
};

} // namespace peptail::ui
