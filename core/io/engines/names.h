#pragma once

#include "core/calibration/reported_hits.h"

#include <optional>
#include <string>
#include <string_view>

// What engines call their scores, their peptides and themselves.
namespace peptail {

/// In lower case, with letters and digits alone, so that "E-value" is "e_value".
std::string plain_name(std::string_view name);

struct KnownScore {
    std::string_view name; ///< The same in every format
    ScoreKind kind;
    int preference; ///< The lowest is taken where the user chooses none
};

std::optional<KnownScore> known_score(std::string_view name);
bool same_score(std::string_view a, std::string_view b);

/// One spelling for each engine that is known; any other name comes back as it is.
std::string engine_name(std::string_view name);

/// The residues of a peptide written like K.PEPM[15.99]TIDE.R, PEPM+15.995TIDE or n[43]PEPM*TIDE.
std::string bare_sequence(std::string_view peptide);

} // namespace peptail
