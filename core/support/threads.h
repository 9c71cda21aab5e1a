#pragma once

#include <cstddef>
#include <functional>

namespace peptail {

/// Runs `work`, whose parallel loops then have this many threads, or one for each core if that is 0.
void with_threads(int threads, const std::function<void()>& work);

/// Runs both, at once if there are two threads. Unlike parallel_invoke, a failure of one does not cancel the
/// parallel loops inside the other, which would then go on with half their work done.
void overlap(const std::function<void()>& first, const std::function<void()>& second);

/// Calls `work(first, end)` for consecutive parts of `count` items, on all threads. No part has more than `most`.
void in_parallel_parts(std::size_t count, std::size_t most, const std::function<void(std::size_t, std::size_t)>& work);

} // namespace peptail
