// A search is about a seventh faster with mimalloc on large pages. Linking it is enough to replace malloc.
#ifdef PEPTAIL_MIMALLOC

#include "app/cli/shortage.h"

#include <mimalloc.h>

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

// The shared libraries allocate as they start, which is before any of this program's own initialisers.
[[gnu::section(".preinit_array"), gnu::used]] void (*const before_libraries)() = catch_allocation_errors;

const bool configured = [] {
    mi_option_enable(mi_option_large_os_pages);
    return true;
}();

} // namespace

#endif
