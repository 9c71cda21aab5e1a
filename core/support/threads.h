#pragma once

#include <functional>

namespace peptail {

/// Runs `work`, whose parallel loops then have this many threads, or one for each core if that is 0.
void with_threads(int threads, const std::function<void()>& work);

/// Runs both, at once if there are two threads. Unlike parallel_invoke, a failure of one does not cancel the
/// parallel loops inside the other, which would then go on with half their work done.
void overlap(const std::function<void()>& first, const std::function<void()>& second);

} // namespace peptail
