#pragma once

#include "tests/support.h"

namespace peptail::test {

/// The fuzzers' seeds, as other engines' results.
struct EngineSeeds {
    static Path seed(const std::string& name) { return source_folder() / "tests/fuzz/seeds" / name; }

    static std::string replaced(std::string text, const std::string& from, const std::string& to) {
        return text.replace(text.find(from), from.size(), to);
    }
};

} // namespace peptail::test
