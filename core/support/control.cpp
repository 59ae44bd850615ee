#include "core/support/control.h"

#include "core/support/translation.h"

#include <algorithm>
#include <sched.h>

namespace automata {

int coreCount()
{
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) != 0)
        return 1;
    return std::clamp(CPU_COUNT(&cores), 1, kMaxThreads);
}

const char* Halted::what() const noexcept
{
    switch (why) {
    case Halt::States: return translatable("The construction stopped at its budget of states.");
    case Halt::Memory: return translatable("The construction stopped at its budget of memory.");
    case Halt::Cancelled: break;
    }
    return translatable("Cancelled.");
}

std::uint64_t Progress::done() const
{
    std::uint64_t sum = 0;
    for (const Counter& counter : byThread)
        sum += counter.value.load(std::memory_order_relaxed);
    return sum;
}

void Progress::restart(std::uint64_t expectedUnits)
{
    for (Counter& counter : byThread)
        counter.value.store(0, std::memory_order_relaxed);
    expected = expectedUnits;
}

std::optional<Halt> Control::halt(std::size_t states, std::size_t bytes) const
{
    if (stop.stop_requested())
        return Halt::Cancelled;
    if (states > budget.maxStates)
        return Halt::States;
    if (bytes > budget.maxBytes)
        return Halt::Memory;
    return std::nullopt;
}

void Control::check(std::size_t states, std::size_t bytes) const
{
    if (const auto why = halt(states, bytes))
        throw Halted(*why);
}

void Control::advance(std::uint64_t units, int thread) const
{
    if (progress != nullptr)
        progress->byThread[static_cast<std::size_t>(thread)].value.fetch_add(units,
                                                                             std::memory_order_relaxed);
}

} // namespace automata
