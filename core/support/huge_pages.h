#pragma once

#include <cstddef>

namespace peptail {

/// Asks the system for large pages under this memory, which speeds up reading it at random. It is best done before
/// the memory is first written. Where the system has no such pages, nothing happens.
void prefer_huge_pages(const void* memory, std::size_t bytes);

} // namespace peptail
