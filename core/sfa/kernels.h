#pragma once

#include "core/sfa/fingerprint.h"
#include "core/support/ids.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <optional>
#include <unordered_map>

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
        const std::uint64_t fingerprint = fingerprintOf(blocks);
        Shard& shard = m_shards[shardOf(fingerprint)];
        const std::scoped_lock lock(shard.mutex);
        if (const auto known = shard.find(blocks, fingerprint))
            return *known;
        const auto id = static_cast<KernelId>(shard.kernels.size() * kShards + shardOf(fingerprint));
        shard.kernels.push_back(blocks);
        shard.ids.emplace(fingerprint, id);
        m_bytes += blocks.size() * sizeof(Cell) + kOverhead;
        return id;
    }

    [[nodiscard]] std::optional<KernelId> find(const Blocks& blocks) const
    {
        const std::uint64_t fingerprint = fingerprintOf(blocks);
        const Shard& shard = m_shards[shardOf(fingerprint)];
        const std::scoped_lock lock(shard.mutex);
        return shard.find(blocks, fingerprint);
    }

    /// Valid for as long as the set is.
    [[nodiscard]] std::span<const Cell> operator[](KernelId id) const
    {
        const Shard& shard = m_shards[raw(id) % kShards];
        const std::scoped_lock lock(shard.mutex);
        return shard.kernels[raw(id) / kShards];
    }

    [[nodiscard]] std::size_t bytes() const { return m_bytes.load(std::memory_order_relaxed); }

private:
    /// Each has its own lock, so that threads seldom wait.
    static constexpr std::size_t kShards = 64;
    /// What the containers spend on each kernel.
    static constexpr std::size_t kOverhead = 96;

    struct Shard {
        mutable std::mutex mutex;
        std::vector<Blocks> kernels;
        std::unordered_multimap<std::uint64_t, KernelId> ids;

        [[nodiscard]] std::optional<KernelId> find(const Blocks& blocks, std::uint64_t fingerprint) const
        {
            for (auto [at, end] = ids.equal_range(fingerprint); at != end; ++at)
                if (kernels[raw(at->second) / kShards] == blocks)
                    return at->second;
            return std::nullopt;
        }
    };

    [[nodiscard]] std::uint64_t fingerprintOf(const Blocks& blocks) const
    {
        return m_fingerprint(std::as_bytes(std::span(blocks)));
    }
    [[nodiscard]] static std::size_t shardOf(std::uint64_t fingerprint) { return fingerprint % kShards; }

    Fingerprinter m_fingerprint;
    std::array<Shard, kShards> m_shards;
    std::atomic<std::size_t> m_bytes{0};
};

} // namespace automata
