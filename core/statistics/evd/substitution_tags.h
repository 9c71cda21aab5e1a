#pragma once

#include "core/database/modified_forms.h"
#include "core/support/random.h"

#include <cstdint>
#include <vector>

namespace peptail {

/// Every composition of 1 to 14 residues that weighs under 1000 Da, found by mass.
class SubstitutionTags {
public:
    static constexpr int longest = 14;
    static constexpr FixedMass mass_limit = 100'000'000;

    struct Tag {
        FixedMass mass = 0;
        /// From the lowest bit up, for each residue in turn: a 1 for each time that it occurs, and then a 0.
        std::uint32_t counts = 0;
    };

    /// Residues of one mass are taken as one. Past 19 of them, the heaviest are left out.
    explicit SubstitutionTags(std::vector<FixedMass> residues);

    std::size_t size() const { return tags_.size(); }

    /// One of the tags that have this mass, which must be under the limit, or of the `neighbours` on either side.
    const Tag& draw_near(FixedMass mass, std::uint32_t neighbours, Random& random) const;
    /// Writes the tag's residues, and returns the end of what it wrote.
    FixedMass* spell(const Tag& tag, FixedMass* out) const;

private:
    static constexpr int bin_shift = 7; // 1.3 mDa

    template <class Visit>
    void enumerate(Tag tag, int length, std::size_t least_residue, Visit& visit) const;

    std::vector<FixedMass> residues_; ///< Ascending
    std::vector<Tag> tags_;           ///< In order of their bins
    std::vector<std::uint32_t> bin_starts_;
};

} // namespace peptail
