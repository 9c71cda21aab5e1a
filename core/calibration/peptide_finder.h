#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace peptail {

/// Says whether a peptide stands anywhere in some proteins. I and L are alike.
class PeptideFinder {
public:
    /// Takes the sequences end to end, with something that is no residue between them.
    explicit PeptideFinder(std::string residues);

    bool holds(std::string peptide) const;

private:
    std::string residues_;
    std::vector<std::uint32_t> suffixes_; ///< Ordered by their first few residues
};

} // namespace peptail
