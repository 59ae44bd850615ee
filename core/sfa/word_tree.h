#pragma once

#include "core/sfa/arena.h"
#include "core/sfa/coding.h"
#include "core/sfa/prefetch.h"

#include <bit>
#include <utility>

namespace automata {

/// A window that slides over an endless array.
template <class T>
class SlidingArray {
public:
    [[nodiscard]] T& operator[](std::size_t index) const { return m_cells.as<T>()[index & m_mask]; }

    void prefetch(IndexRange range) const
    {
        for (std::size_t index = range.begin; index < range.end; index += kCacheLine / sizeof(T))
            __builtin_prefetch(&(*this)[index]);
    }
    void prefetchToWrite(IndexRange range) const
    {
        for (std::size_t index = range.begin; index < range.end; index += kCacheLine / sizeof(T))
            automata::prefetchToWrite(&(*this)[index]);
    }

    /// Keeps the entries of `kept`, and makes room for those that follow up to `end`.
    void slide(IndexRange kept, std::size_t end)
    {
        const std::size_t capacity = std::bit_ceil(end - kept.begin);
        if (capacity <= m_mask + 1)
            return;
        m_cells.reserve(capacity * sizeof(T));
        const std::size_t oldMask = std::exchange(m_mask, capacity - 1);
        for (std::size_t index = kept.begin; index < kept.end; ++index)
            (*this)[index] = m_cells.as<T>()[index & oldMask];
    }

private:
    Arena m_cells{sizeof(T)};
    std::size_t m_mask = 0;
};

/// What is kept of a state's word, the first of the shortest that produce its mapping. Every part of such a
/// word is itself the word of a state.
struct StateWord {
    static constexpr std::size_t kMostClasses = std::size_t{1} << 16;

    /// The state of the word without its first class.
    MappingId suffix;
    std::uint16_t first;
    std::uint16_t last;
};

/// A product that had to be computed and turned out to be a known state.
struct SfaRelation {
    MappingId from;
    std::uint32_t symbol;
    MappingId to;
};

/// The breadth-first tree of an SFA near its frontier. A level holds the words of one length.
struct WordTree {
    SlidingArray<StateWord> words;
    /// The children of a state run from its entry to the next state's.
    SlidingArray<std::uint32_t> firstChild;
    /// In the order of their transitions.
    SlidingArray<SfaRelation> relations;

    /// About the memory that it takes to keep so many states.
    [[nodiscard]] static std::size_t bytesFor(std::size_t states)
    {
        return std::bit_ceil(states) * (sizeof(StateWord) + sizeof(std::uint32_t));
    }
};

/// How far a search has come.
struct TreeFront {
    /// The states whose children and relations are all known.
    std::size_t expanded = 0;
    std::size_t relations = 0;
};

/// The level that a walk through the states is in.
struct TreeLevel {
    std::size_t previousBegin = 0;
    std::size_t begin = 0;
    std::size_t end = 1;

    void descend(std::size_t nextEnd) { *this = {begin, end, nextEnd}; }
};

} // namespace automata
