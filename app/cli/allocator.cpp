#include "app/cli/allocator.h"

// A search is about a seventh faster with mimalloc on large pages. Linking it is enough to replace malloc.
// On Windows it replaces only operator new.
#ifdef PEPTAIL_MIMALLOC

#include "app/cli/shortage.h"

#include <mimalloc.h>
#ifdef _WIN32
#include <mimalloc-new-delete.h>
#endif

#include <cerrno>

namespace {

/// Without this, mimalloc's operator new would abort, and its malloc would return null to code that may not check.
void on_allocation_error(int error, void* /*argument*/) {
    if (error == ENOMEM || error == EOVERFLOW) {
        peptail::cli::end_for_lack_of_memory();
    }
}

void catch_allocation_errors() {
    mi_register_error(on_allocation_error, nullptr);
}

#ifdef _WIN32

const bool configured = (catch_allocation_errors(), true); // Large pages would need a privilege.

#else

// The shared libraries allocate as they start, which is before any of this program's own initialisers.
[[gnu::section(".preinit_array"), gnu::used]] void (*const before_libraries)() = catch_allocation_errors;

const bool configured = [] {
    mi_option_enable(mi_option_large_os_pages);
    // Each batch would otherwise give its pages back, for the system to clear again for the next.
    mi_option_set(mi_option_decommit_delay, 1000); // ms
    return true;
}();

#endif

} // namespace

#endif

void peptail::cli::trim_memory() {
#ifdef PEPTAIL_MIMALLOC
    mi_collect(true);
#endif
}
