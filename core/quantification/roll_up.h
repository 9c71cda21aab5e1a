#pragma once

#include "core/quantification/max_lfq.h"
#include "core/quantification/sample_layout.h"

namespace peptail {

/// Makes a peptide's or a protein's quantity in each sample from its ions' intensities in each assay.
class RollUp {
public:
    /// `layout` must outlive it.
    RollUp(const SampleLayout& layout, QuantityKind kind);

    /// A sample that has several assays gets their geometric mean.
    Profile operator()(std::span<const Profile> ions) const;
    /// Stored text on how several plexes are compared; empty if there is one.
    std::string remark() const;

private:
    /// Reporter intensities depend on when each spectrum was taken, so they compare only within a plex. Each plex is
    /// scaled to the samples that all have (internal reference scaling; Plubell et al., 2017), or else to its own mean.
    Profile across_plexes(std::span<const Profile> ions) const;

    const SampleLayout& layout_;
    std::vector<std::vector<std::size_t>> plexes_; ///< The assays of each, if there are several
    std::vector<std::size_t> bridges_;             ///< Samples
};

} // namespace peptail
