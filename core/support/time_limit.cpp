#include "core/support/time_limit.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>

namespace automata {

TimeLimit::TimeLimit(double seconds, const Control& outer)
    : m_control{outer.budget, outer.threads, m_source.get_token(), outer.progress},
      m_forward(outer.stop, [this] { m_source.request_stop(); })
{
    // Longer times would overflow the clock's ticks.
    constexpr double kYear = 365 * 24 * 3600.0;
    const auto deadline =
        std::chrono::steady_clock::now() + std::chrono::duration_cast<std::chrono::nanoseconds>(
                                               std::chrono::duration<double>(std::min(seconds, kYear)));
    m_timer = std::jthread([this, deadline](const std::stop_token& dismissed) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_until(lock, dismissed, deadline, [] { return false; });
        m_source.request_stop();
    });
}

} // namespace automata
