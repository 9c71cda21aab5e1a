#pragma once

// Memory and threads also run out where nothing can be thrown or caught: in C libraries, in destructors and in TBB's
// workers. So the program ends on the spot, with status 1 and one message, having removed its unfinished files.
namespace peptail::cli {

[[noreturn]] void end_for_lack_of_memory() noexcept;

/// Returns unless the exception being handled says that memory or threads ran out.
void end_if_short_of_resources() noexcept;

} // namespace peptail::cli
