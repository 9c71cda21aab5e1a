#include "core/support/huge_pages.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

#include <memory>

namespace peptail {

void prefer_huge_pages([[maybe_unused]] const void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
    constexpr std::size_t page = std::size_t{2} << 20;
    if (void* start = const_cast<void*>(memory); std::align(page, page, start, bytes) != nullptr) {
        madvise(start, bytes / page * page, MADV_HUGEPAGE);
    }
#endif
}

} // namespace peptail
