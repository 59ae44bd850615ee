#include "core/support/parallel.h"

#include "core/support/control.h"

#include <tbb/global_control.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <algorithm>
#include <map>

namespace automata {
namespace {

/// Each calling thread has its own arenas, so two jobs never queue behind each other.
tbb::task_arena& arenaOf(int threads)
{
    // The lowest of all live limits holds, so there is one, set as high as anyone may ask.
    static const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, kMaxThreads);
    thread_local std::map<int, tbb::task_arena> arenas;
    return arenas.try_emplace(threads, threads).first->second;
}

} // namespace

void parallelFor(int threads, std::size_t count, const std::function<void(std::size_t, int)>& work)
{
    if (threads <= 1 || count <= 1) {
        for (std::size_t index = 0; index < count; ++index)
            work(index, 0);
        return;
    }
    std::atomic<std::size_t> next{0};
    const auto drain = [&](int thread) {
        try {
            for (std::size_t index = next++; index < count; index = next++)
                work(index, thread);
        } catch (...) {
            next = count;
            throw;
        }
    };
    arenaOf(threads).execute([&] {
        tbb::task_group group;
        for (int thread = 1; thread < threads && static_cast<std::size_t>(thread) < count; ++thread)
            group.run([&drain, thread] { drain(thread); });
        group.run_and_wait([&] { drain(0); });
    });
}

} // namespace automata
