#pragma once

#include "core/quantification/design.h"

namespace peptail {

/// Reads a design as a spreadsheet saves it, an SDRF file, or a design of OpenMS. Throws FileError.
Design read_design(const std::filesystem::path& file);

/// Throws FileError, naming the design and the line, where its rows contradict each other.
void check_design(const Design& design);

/// Tab-separated, as read_design() reads it.
std::string design_text(std::span<const DesignRow> rows);

} // namespace peptail
