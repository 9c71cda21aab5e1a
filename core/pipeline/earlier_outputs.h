#pragma once

#include <filesystem>
#include <vector>

namespace peptail {

/// The tables, exports and other text files that a search left in this folder. Each is known by its name and its
/// content together, so another program's results.pin is not one, and neither is a copy under another name.
std::vector<std::filesystem::path> earlier_outputs(const std::filesystem::path& folder);

} // namespace peptail
