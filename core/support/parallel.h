#pragma once

#include <cstddef>
#include <functional>

namespace automata {

/// Calls `work(index, thread)` for each index below `count`, in ascending order of starting, on up to
/// `threads` oneTBB threads, which may exceed the cores. No two calls with the same `thread` overlap.
/// Calls must not wait for each other. The first exception ends the loop and is thrown again here.
void parallelFor(int threads, std::size_t count,
                 const std::function<void(std::size_t index, int thread)>& work);

} // namespace automata
