#pragma once

#include <cstddef>
#include <span>

namespace automata {

inline constexpr std::size_t kCacheLine = 64;

/// Takes a cache line from the other cores now, since a write would stand still meanwhile.
inline void prefetchToWrite(const void* at)
{
#if defined(__x86_64__)
    asm volatile("prefetchw %0" : : "m"(*static_cast<const char*>(at)));
#else
    __builtin_prefetch(at, 1);
#endif
}

// Asked for all at once, lines that another core holds arrive far sooner than one after another.

inline void prefetchAll(std::span<const std::byte> bytes)
{
    for (std::size_t at = 0; at < bytes.size(); at += kCacheLine)
        __builtin_prefetch(bytes.data() + at);
}

inline void prefetchAllToWrite(std::span<const std::byte> bytes)
{
    for (std::size_t at = 0; at < bytes.size(); at += kCacheLine)
        prefetchToWrite(bytes.data() + at);
}

} // namespace automata
