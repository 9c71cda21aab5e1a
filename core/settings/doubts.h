#pragma once

#include "core/settings/settings.h"

namespace peptail {

/// A value that can be searched with, but is more often a slip than meant.
struct Doubt {
    std::string setting;
    std::string question;   ///< In the user's language, and without the names of flags
    std::string suggestion; ///< The value that was probably meant, if there is one
};

std::vector<Doubt> doubts_about(const SearchSettings& settings);

} // namespace peptail
