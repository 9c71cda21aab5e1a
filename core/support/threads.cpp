#include "core/support/threads.h"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_invoke.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <array>
#include <exception>

namespace peptail {

void with_threads(int threads, const std::function<void()>& work) {
    const int cores = tbb::info::default_concurrency();
    tbb::task_arena(threads > 0 ? std::min(threads, cores) : cores).execute(work);
}

void overlap(const std::function<void()>& first, const std::function<void()>& second) {
    std::array<std::exception_ptr, 2> failures;
    const auto guarded = [](const std::function<void()>& work, std::exception_ptr& failure) {
        return [&] {
            try {
                work();
            } catch (...) {
                failure = std::current_exception();
            }
        };
    };
    tbb::parallel_invoke(guarded(first, failures[0]), guarded(second, failures[1]));
    for (const auto& failure : failures) {
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
}

void in_parallel_parts(std::size_t count, std::size_t most, const std::function<void(std::size_t, std::size_t)>& work) {
    tbb::parallel_for(std::size_t{0}, count, most,
                      [&](std::size_t first) { work(first, std::min(first + most, count)); });
}

} // namespace peptail
