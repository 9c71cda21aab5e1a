#pragma once

#include "core/io/results/results_file.h"
#include "core/proteins/protein_groups.h"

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
    ResultTables with_groups() const;

    const SearchResult& result() const { return file->outline(); }
    /// The peptide of each of the spectrum's identifications.
    std::span<const std::optional<std::uint32_t>> peptides_in(std::size_t spectrum) const;
    std::optional<std::size_t> peptide_in(std::size_t spectrum, std::size_t identification = 0) const;
    [[deprecated("use peptide_in()")]] std::optional<std::size_t> peptide_of(std::size_t spectrum,
                                                                             bool coeluted = false) const;
    bool belongs(std::size_t peptide, std::size_t group) const;
    /// The best group that has the peptide.
    std::optional<std::size_t> group_of(std::size_t peptide) const;
    /// Where the target peptides with a q-value at or under `fdr` lie in a protein, from its N terminus on.
    std::vector<Placement> coverage(std::uint32_t protein, double fdr) const;

    std::shared_ptr<const ResultsFile> file;
    std::vector<PeptideRow> peptides;
    std::vector<PeptideLinks> links; ///< For each of the peptides
    bool grouped = false;
    std::vector<ProteinGroup> groups;
    std::vector<std::string> group_accessions;

private:
    std::vector<std::optional<std::uint32_t>> identified_; ///< The peptides of all spectra, end to end
    std::vector<std::size_t> identified_before_;           ///< For each spectrum, and for the end
};

} // namespace peptail
