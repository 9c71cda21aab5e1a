#pragma once

#include "core/proteins/protein_groups.h"

#include <cstdint>
#include <optional>
#include <span>

namespace peptail {

/// The FDR at which results are counted unless the user chooses another.
inline constexpr double usual_fdr = 0.01;

/// Where a false discovery rate comes from.
enum class FdrEstimate : std::uint8_t {
    decoys, ///< Target-decoy competition
    soric,  ///< Sorić's estimate, from the E-values
    none    ///< There are no decoys, and the E-values do not hold
};

/// What is accepted at an FDR: the one rule of the window, the exports and the command line.
///
/// Decoys cannot show an FDR of 1% among fewer than 100 targets. So each list (spectra, peptides, protein groups) of
/// which they accept nothing at 1% goes by Sorić's estimate, at every FDR, provided that the E-values hold and the
/// decoys do not contradict them. The user's verdicts are no part of it: peptide_rows() leaves rejected hits out.
class Acceptance {
public:
    Acceptance() = default;
    /// It keeps no reference to these. A list that is not given goes by decoys, if there are any.
    explicit Acceptance(const SearchResult& result, std::span<const PeptideRow> peptides = {},
                        std::span<const ProteinGroup> groups = {});

    FdrEstimate of_spectra() const { return spectra_; }
    FdrEstimate of_peptides() const { return peptides_; }
    FdrEstimate of_groups() const { return groups_; }

    /// The q-value that decides. A runner-up has none.
    std::optional<double> q_value(const Hit& hit) const;
    std::optional<double> q_value(const PeptideRow& peptide) const;
    std::optional<double> q_value(const ProteinGroup& group) const;

    /// Whether a hit, peptide or group is within the FDR, target or decoy. All are within an FDR of 1.
    bool passes(const auto& item, double fdr) const { return fdr >= 1 || q_value(item).value_or(1) <= fdr; }

    /// Whether it passes and is a target.
    bool accepts(const Hit& hit, double fdr) const { return !hit.decoy && hit.q_value && passes(hit, fdr); }
    bool accepts(const PeptideRow& peptide, double fdr) const { return !peptide.best->decoy && passes(peptide, fdr); }
    bool accepts(const ProteinGroup& group, double fdr) const { return !group.decoy && passes(group, fdr); }

    /// The spectra whose best hit is accepted.
    std::size_t accepted_spectra(const SearchResult& result, double fdr) const;

private:
    FdrEstimate spectra_ = FdrEstimate::decoys;
    FdrEstimate peptides_ = FdrEstimate::decoys;
    FdrEstimate groups_ = FdrEstimate::decoys;
};

} // namespace peptail
