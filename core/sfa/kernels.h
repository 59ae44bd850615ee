#pragma once

#include "core/sfa/fingerprint.h"
#include "core/sfa/mapping_table.h"
#include "core/support/ids.h"

#include <array>
#include <atomic>
#include <mutex>
#include <optional>
#include <vector>

namespace automata {

/// A partition of a DFA's states, stored as the block of each state. Blocks are numbered in the order of
/// their lowest states, so equal partitions are stored alike. The id is its place: an arena and a slot.
enum class KernelId : std::uint32_t {};

/// Numbers distinct kernels, for any number of threads. The numbers depend on their timing.
class KernelSet {
public:
    /// One thread's way into the set, which spares it locks: it has an arena of its own to put new kernels
    /// in, and remembers where those of the others are.
    class Access {
    public:
        explicit Access(KernelSet& set) : m_set(set) {}

        /// Room for a kernel, whose blocks are to be written before intern().
        template <class Block>
        [[nodiscard]] Block* draft()
        {
            return reinterpret_cast<Block*>(startDraft());
        }
        KernelId intern();
        [[nodiscard]] const std::byte* operator[](KernelId id);

    private:
        [[nodiscard]] std::byte* startDraft();
        void takeArena();

        KernelSet& m_set;
        std::vector<const std::byte*> m_arenas;
        std::byte* m_draft = nullptr;
        std::uint32_t m_draftId = 0;
        std::size_t m_slotsLeft = 0;
        std::size_t m_nextSlots = 4;
    };

    /// Every kernel has this size, which is whole words, filled with zeros.
    explicit KernelSet(std::size_t kernelBytes) : m_kernelBytes(kernelBytes) {}

    // These two are for the time after the threads have finished.
    [[nodiscard]] std::optional<KernelId> find(MappingCode kernel) const;
    [[nodiscard]] const std::byte* operator[](KernelId id) const;

    [[nodiscard]] std::size_t bytes() const;

private:
    /// Each has its own lock, so that threads seldom wait.
    static constexpr std::size_t kShards = 16;

    struct alignas(64) Shard {
        std::mutex mutex;
        MappingTable ids;
        std::size_t size = 0;
    };

    std::size_t m_kernelBytes;
    Fingerprinter m_fingerprint;
    std::array<Shard, kShards> m_shards;
    std::mutex m_arenasMutex;
    std::vector<Arena> m_arenas;
    alignas(kCacheLine) std::atomic<std::size_t> m_size{0};
};

} // namespace automata
