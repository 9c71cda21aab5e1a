#pragma once

namespace peptail::cli {

/// Gives freed memory back to the system.
void trim_memory();

} // namespace peptail::cli
