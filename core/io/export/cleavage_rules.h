#pragma once

#include "core/chemistry/enzyme.h"

#include <string>
#include <vector>

namespace peptail {

/// A part of an enzyme's rule, in the form that pepXML and regular expressions share.
struct CleavageRule {
    bool after = true; ///< It cuts after the residues; otherwise before them
    std::string residues;
    std::string blockers; ///< On the other side of the bond
};

/// Together they cut where the enzyme does, between any two of the 20 common residues.
std::vector<CleavageRule> cleavage_rules(const Enzyme& enzyme);

/// Like "(?<=[KR])(?!P)".
std::string cleavage_pattern(const Enzyme& enzyme);

} // namespace peptail
