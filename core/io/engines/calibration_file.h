#pragma once

#include "core/calibration/calibration.h"

#include <filesystem>
#include <string>

// A calibration as JSON. docs/calibration.md has its fields.
namespace peptail {

inline constexpr int calibration_format_version = 1;

std::string calibration_json(const Calibration& calibration);

/// Throws FileError.
Calibration read_calibration(const std::filesystem::path& path);

} // namespace peptail
