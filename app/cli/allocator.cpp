// A search is about a seventh faster with mimalloc on large pages. Linking it is enough to replace malloc.
#ifdef PEPTAIL_MIMALLOC

#include <mimalloc.h>

#include <new>

namespace {

const bool configured = [] {
    mi_option_enable(mi_option_large_os_pages);
    std::set_new_handler([] { throw std::bad_alloc(); }); // Without one, its operator new would abort.
    return true;
}();

} // namespace

#endif
