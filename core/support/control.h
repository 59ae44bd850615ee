#pragma once

#include "core/support/names.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <exception>
#include <optional>
#include <stop_token>

namespace automata {

inline constexpr std::size_t kKiB = 1024;
inline constexpr std::size_t kMiB = 1024 * kKiB;
inline constexpr int kMaxThreads = 256;

/// The number of cores this process may run on.
[[nodiscard]] int coreCount();

struct Budget {
    std::size_t maxStates = 1'500'000;
    std::size_t maxBytes = 1024 * kMiB;
    bool operator==(const Budget&) const = default;

    [[nodiscard]] Budget cappedAt(Budget most) const
    {
        return {std::min(maxStates, most.maxStates), std::min(maxBytes, most.maxBytes)};
    }
};

/// Why a construction ended early.
enum class Halt { States, Memory, Cancelled };
template <>
struct Names<Halt> {
    static constexpr std::array list{"states", "memory", "cancelled"};
};

/// Thrown by work that has no part worth keeping when it halts.
class Halted : public std::exception {
public:
    explicit Halted(Halt reason) : why(reason) {}
    [[nodiscard]] const char* what() const noexcept override;
    Halt why;
};

/// Counters that workers write and a timer reads.
struct Progress {
    struct alignas(64) Counter {
        std::atomic<std::uint64_t> value{0};
    };
    /// Units of work finished by each thread: states found, pairs decided, bytes written.
    std::array<Counter, kMaxThreads> byThread;
    /// How many there will be, or 0 if nobody knows.
    std::atomic<std::uint64_t> expected{0};

    [[nodiscard]] std::uint64_t done() const;
    void restart(std::uint64_t expectedUnits = 0);
};

/// What every long computation takes: limits, a way to be stopped, and a place to report.
struct Control {
    Budget budget;
    int threads = 1;
    std::stop_token stop;
    Progress* progress = nullptr;

    /// Whether something of this size must halt now.
    [[nodiscard]] std::optional<Halt> halt(std::size_t states, std::size_t bytes) const;
    /// Throws Halted where halt() gives a reason; without arguments, only on cancellation.
    void check(std::size_t states = 0, std::size_t bytes = 0) const;
    void advance(std::uint64_t units, int thread = 0) const;
    [[nodiscard]] Control within(Budget other) const { return {other, threads, stop, progress}; }
};

/// The outcome of a construction that keeps its part when it halts.
template <class T>
struct Built {
    T value;
    std::optional<Halt> halt;

    /// The finished value; throws Halted for a partial one.
    [[nodiscard]] T whole() &&
    {
        if (halt)
            throw Halted(*halt);
        return std::move(value);
    }
};

} // namespace automata
