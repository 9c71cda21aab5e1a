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

const bool configured = [] {
    mi_option_enable(mi_option_large_os_pages);
    mi_register_error(on_allocation_error, nullptr);
    return true;
}();

} // namespace

#endif
