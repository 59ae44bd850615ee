#pragma once

#include "core/sfa/kernels.h"
#include "core/support/control.h"

namespace automata {

/// One thread's memory of the kernel that came of joining some blocks of another. It starts afresh when full.
class MergeCache {
public:
    /// Calls `join` unless it knows the merge.
    template <class Join>
    KernelId outcomeOf(MappingCode merge, const Join& join)
    {
        const MappingTable::Key key = MappingTable::keyOf(m_fingerprint(merge));
        const auto known = m_offsets.find(key, [&](std::uint32_t offset) {
            return equalCodes({m_rows.as() + offset + sizeof(Head), headAt(offset).bytes}, merge);
        });
        if (known)
            return headAt(*known).outcome;
        const KernelId outcome = join();
        keep(key, merge, outcome);
        return outcome;
    }

private:
    static constexpr std::size_t kMostBytes = 8 * kMiB;

    /// A row is this and then the merge.
    struct Head {
        KernelId outcome;
        std::uint32_t bytes;
    };

    [[nodiscard]] Head& headAt(std::size_t offset) const { return m_rows.as<Head>()[offset / sizeof(Head)]; }

    void keep(MappingTable::Key key, MappingCode merge, KernelId outcome)
    {
        if (m_bytes > kMostBytes) {
            m_offsets = {};
            m_bytes = m_size = 0;
        }
        m_rows.reserve(m_bytes + sizeof(Head) + merge.size());
        m_offsets.reserve(++m_size, 1);
        headAt(m_bytes) = {outcome, static_cast<std::uint32_t>(merge.size())};
        copyCode(merge, m_rows.as() + m_bytes + sizeof(Head));
        m_offsets.insert(MappingTable::Entry::of(key, static_cast<std::uint32_t>(m_bytes)));
        m_bytes += sizeof(Head) + merge.size();
    }

    Fingerprinter m_fingerprint;
    Arena m_rows;
    MappingTable m_offsets;
    std::size_t m_bytes = 0;
    std::size_t m_size = 0;
};

} // namespace automata
