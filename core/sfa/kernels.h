#pragma once

#include "core/sfa/fingerprint.h"

#include <algorithm>
#include <atomic>
#include <deque>
#include <mutex>
#include <optional>
#include <unordered_map>
#include <vector>

namespace automata {

/// A partition of a DFA's states, stored as the block of each state. Blocks are numbered in the order of
/// their lowest states, so equal partitions are stored alike.
enum class KernelId : std::uint32_t {};

/// Numbers distinct kernels, for any number of threads. The numbers depend on their timing.
template <class Cell>
class KernelSet {
public:
    /// Filled with zeros to whole words.
    using Blocks = std::vector<Cell>;

    [[nodiscard]] static Blocks oneBlock(std::size_t states)
    {
        return Blocks(inCodeWords(states * sizeof(Cell)) / sizeof(Cell));
    }

    KernelId intern(const Blocks& blocks)
    {
        const std::uint64_t fingerprint = m_fingerprint(std::as_bytes(std::span(blocks)));
        const std::scoped_lock lock(m_mutex);
        if (const auto known = find(blocks, fingerprint))
            return *known;
        const auto id = static_cast<KernelId>(m_kernels.size());
        m_kernels.push_back(blocks);
        m_ids.emplace(fingerprint, id);
        m_bytes += blocks.size() * sizeof(Cell) + kOverhead;
        return id;
    }

    [[nodiscard]] std::optional<KernelId> find(const Blocks& blocks) const
    {
        const std::scoped_lock lock(m_mutex);
        return find(blocks, m_fingerprint(std::as_bytes(std::span(blocks))));
    }

    /// Valid for as long as the set is.
    [[nodiscard]] const Blocks& operator[](KernelId id) const
    {
        const std::scoped_lock lock(m_mutex);
        return m_kernels[static_cast<std::size_t>(id)];
    }

    [[nodiscard]] std::size_t bytes() const { return m_bytes.load(std::memory_order_relaxed); }

private:
    /// What the containers spend on each kernel.
    static constexpr std::size_t kOverhead = 80;

    [[nodiscard]] std::optional<KernelId> find(const Blocks& blocks, std::uint64_t fingerprint) const
    {
        for (auto [at, end] = m_ids.equal_range(fingerprint); at != end; ++at)
            if (m_kernels[static_cast<std::size_t>(at->second)] == blocks)
                return at->second;
        return std::nullopt;
    }

    Fingerprinter m_fingerprint;
    mutable std::mutex m_mutex;
    std::deque<Blocks> m_kernels;
    std::unordered_multimap<std::uint64_t, KernelId> m_ids;
    std::atomic<std::size_t> m_bytes{0};
};

} // namespace automata
