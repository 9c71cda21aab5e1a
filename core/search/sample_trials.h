#pragma once

#include "core/search/sliced_searcher.h"

#include <array>

namespace peptail {

/// Each trial digests the proteins anew.
inline constexpr std::size_t most_tried_residues = 50'000'000;
/// The peptides of each are seldom found under another's rule.
inline constexpr std::array tried_enzymes = {"trypsin", "chymotrypsin", "glu-c", "asp-n", "lys-n"};

inline bool is_of_cysteine(const Modification& modification) {
    return modification.site == ModificationSite::residue && modification.residues == "C";
}

/// The best hit of each of a sample's spectra under some settings; one with no peptide where there was none.
using BestHits = std::vector<Hit>;

/// Quick searches of one sample of spectra under other chemistries. They throw Cancelled.
class SampleTrials {
public:
    /// `settings` are those of a first pass.
    SampleTrials(SearchSettings settings, std::vector<Spectrum> sample, std::stop_token stop);

    const std::vector<Spectrum>& sample() const { return sample_; }
    BestHits search(IndexCache& indexes) const;
    /// Among the commonest peptides only, and with no decoys, which the E-values make needless.
    BestHits search(const std::shared_ptr<const ProteinDatabase>& database, IndexRules rules) const;

private:
    SearchSettings settings_;
    std::vector<Spectrum> sample_;
    std::stop_token stop_;
};

/// How many spectra `trial` explains that `known` does not. It is 0 unless they are more than chance gives, and more
/// than twice as many as it loses.
int clear_gain(const BestHits& known, const BestHits& trial);

} // namespace peptail
