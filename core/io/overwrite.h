#pragma once

#include "core/support/errors.h"

#include <filesystem>
#include <span>

namespace peptail {

/// Throws FileError if `output` is one of the inputs, under any name.
inline void refuse_to_overwrite(std::span<const std::filesystem::path> inputs, const std::filesystem::path& output) {
    for (const auto& input : inputs) {
        if (std::error_code error; std::filesystem::equivalent(input, output, error)) {
            throw FileError(output, "it is an input, and would be overwritten");
        }
    }
}

} // namespace peptail
