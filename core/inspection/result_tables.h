#pragma once

#include "core/io/results/results_file.h"
#include "core/proteins/acceptance.h"
#include "core/proteins/search_outcome.h"

#include <array>
#include <optional>

namespace peptail {

/// A result's spectra, peptides and protein groups, and which belongs to which. Every number is an index into
/// SearchResult::spectra, `peptides` or `groups`.
struct ResultTables {
    struct PeptideLinks {
        std::string proforma;
        std::string accessions;
        std::size_t best_spectrum = 0;
    };
    /// Residues `first` up to, but not including, `last`.
    struct Placement {
        std::size_t peptide = 0;
        std::size_t first = 0;
        std::size_t last = 0;
    };

    /// Without the protein groups, which take as long again.
    explicit ResultTables(std::shared_ptr<const ResultsFile> opened);
    /// The same, with peptides and groups that leave out the hits that `reviews` reject.
    ResultTables(std::shared_ptr<const ResultsFile> opened, const Reviews& reviews);
    ResultTables with_groups() const;

    const SearchResult& result() const { return file->outline(); }
    /// A row of the table of PSMs is an identification: a spectrum's best hit, or a co-eluted one.
    std::size_t psm_count() const { return spectrum_of_.size(); }
    HitId psm(std::size_t row) const;
    const Hit& psm_hit(std::size_t row) const;
    /// The row of a hit. A runner-up has that of its spectrum's best.
    std::size_t psm_row(HitId hit) const;
    /// The peptide of each of the spectrum's identifications. A rejected one has none.
    std::span<const std::optional<std::uint32_t>> peptides_in(std::size_t spectrum) const;
    std::optional<std::size_t> peptide_in(std::size_t spectrum, std::size_t identification = 0) const;
    [[deprecated("use peptide_in()")]] std::optional<std::size_t> peptide_of(std::size_t spectrum,
                                                                             bool coeluted = false) const;
    /// Whether the identification is accepted at `fdr`, and not rejected by the user.
    bool is_accepted(std::size_t spectrum, double fdr, std::size_t identification = 0) const;
    bool belongs(std::size_t peptide, std::size_t group) const;
    /// The best group that has the peptide.
    std::optional<std::size_t> group_of(std::size_t peptide) const;
    /// Where the peptides that are accepted at `fdr` lie in a protein, from its N terminus on.
    std::vector<Placement> coverage(std::uint32_t protein, double fdr) const;

    std::shared_ptr<const ResultsFile> file;
    std::vector<PeptideRow> peptides;
    std::vector<PeptideLinks> links; ///< For each of the peptides
    bool grouped = false;
    std::vector<ProteinGroup> groups;
    std::vector<std::string> group_accessions;
    Acceptance acceptance;
    SearchOutcome outcome;
    std::size_t rejected = 0; ///< The identifications that are left out of the peptides and groups

private:
    std::vector<std::optional<std::uint32_t>> identified_; ///< The peptides of all spectra, end to end
    std::vector<std::uint32_t> spectrum_of_;               ///< For each of those
    std::vector<std::size_t> identified_before_;           ///< For each spectrum, and for the end
};

} // namespace peptail
