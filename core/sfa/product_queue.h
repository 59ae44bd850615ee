#pragma once

#include "core/sfa/product_run.h"

#include <array>

namespace automata {

/// Runs of products that any thread computes ahead of their turn, in the order of their states.
class ProductQueue {
public:
    static constexpr std::size_t kMostRuns = 32;

    struct Job {
        ProductRun run;
        /// The run may end before these do.
        IndexRange states;
        int thread = 0;
    };

    /// No run will have a higher limit.
    ProductQueue(const SfaStore& store, const ProductQuota& limit) : m_store(store), m_limit(limit) {}

    [[nodiscard]] std::size_t size() const { return m_size; }
    [[nodiscard]] Job& operator[](std::size_t index) { return m_jobs[(m_first + index) % kMostRuns]; }

    /// Requires room.
    void push(IndexRange states)
    {
        // One arena for all is large enough for huge pages, which cost far less to fault in.
        const std::size_t bytes = ProductRun::bytesFor(m_store, m_limit);
        if (m_memory.capacity() == 0) {
            m_memory.reserve(kMostRuns * bytes);
            for (std::size_t index = 0; index < kMostRuns; ++index)
                m_jobs[index].run.place(m_memory.as() + index * bytes, m_store, m_limit);
        }
        (*this)[m_size++].states = states;
    }

    void pop(std::size_t count)
    {
        m_first += count;
        m_size -= count;
    }

private:
    std::array<Job, kMostRuns> m_jobs;
    const SfaStore& m_store;
    ProductQuota m_limit;
    Arena m_memory;
    std::size_t m_first = 0;
    std::size_t m_size = 0;
};

} // namespace automata
