#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace peptail {

/// Says between which two residues a protease cuts.
class Enzyme {
public:
    /// Takes names from enzyme_names() or rules such as "[KR]|{P}", joined by commas: the residues before and
    /// after the cut, where [] lists those allowed, {} those forbidden, and X is any. Throws std::invalid_argument.
    explicit Enzyme(std::string_view name_or_rules);
    Enzyme() : Enzyme("trypsin") {}

    const std::string& name() const { return name_; }

    /// Both must be upper-case letters.
    bool cuts(char before, char after) const { return ((cuts_before_[before - 'A'] >> (after - 'A')) & 1U) != 0; }

    /// Whether, like Lys-N, it cuts before some residue whatever stands in front of it.
    bool cuts_before_its_residue() const;
    /// Whether, like trypsin, it cuts after some residues where it does not after others.
    bool cuts_after_its_residue() const;

    bool operator==(const Enzyme&) const = default;

private:
    std::string name_;
    std::array<std::uint32_t, 26> cuts_before_{}; ///< For each residue, the set of next residues that it is cut from.
};

std::vector<std::string> enzyme_names();

} // namespace peptail
