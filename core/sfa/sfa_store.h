#pragma once

#include "core/sfa/coding.h"
#include "core/sfa/construction.h"
#include "core/sfa/fingerprint.h"
#include "core/sfa/mapping_table.h"

namespace automata {

/// The memory of an SFA, which every construction fills in the same way: it reserves room, writes beyond the
/// extent, perhaps from several threads, and then extends. What is within the extent is always a prefix of
/// the finished automaton, starting with the identity.
class SfaStore {
public:
    /// Higher occupants of the table are not states; a construction uses them for its claims.
    static constexpr std::size_t kMostStates = std::size_t{1} << 31;

    struct Extent {
        std::size_t states = 0;
        std::size_t codeBytes = 0;
        std::size_t transitions = 0;
    };

    SfaStore(std::shared_ptr<const Dfa> dfa, std::unique_ptr<Coding> coding,
             const ConstructionOptions& options);

    [[nodiscard]] const Dfa& dfa() const { return *m_dfa; }
    [[nodiscard]] std::size_t classes() const { return m_classes; }
    [[nodiscard]] const Coding& coding() const { return *m_coding; }
    [[nodiscard]] std::unique_ptr<Multiplier> multiplier() { return m_coding->multiplier(); }
    [[nodiscard]] MappingTable& table() { return m_table; }
    [[nodiscard]] const Extent& extent() const { return m_extent; }
    [[nodiscard]] std::size_t size() const { return m_extent.states; }
    [[nodiscard]] std::span<const MappingId> transitions() const
    {
        return {m_transitions.as<MappingId>(), m_extent.transitions};
    }
    /// The state that each was first reached from.
    [[nodiscard]] std::span<const MappingId> parents() const { return {m_parents.as<MappingId>(), size()}; }

    [[nodiscard]] MappingCode code(MappingId state) const
    {
        if (m_fixedSize != 0)
            return {m_codes.as() + raw(state) * m_fixedSize, m_fixedSize};
        const Place place = m_places.as<Place>()[raw(state)];
        return {m_codes.as() + place.word * kCodeWord, place.words * kCodeWord};
    }
    /// Whether code() itself reads memory, which prefetchPlace() then asks for.
    [[nodiscard]] bool hasPlaces() const { return m_fixedSize == 0; }
    void prefetchPlace(MappingId state) const { __builtin_prefetch(m_places.as<Place>() + raw(state)); }

    /// Asks for the codes of some states that were stored in order, up to so many bytes.
    void prefetchCodes(IndexRange states, std::size_t mostBytes) const;

    [[nodiscard]] MappingTable::Key keyOf(MappingCode code) const
    {
        return MappingTable::keyOf(m_fingerprint(code)) & m_keyMask;
    }
    [[nodiscard]] std::optional<MappingId> find(MappingCode wanted) const;

    [[nodiscard]] std::size_t bytes() const { return bytesFor(m_extent); }
    [[nodiscard]] std::size_t bytesFor(const Extent& extent) const;
    /// Leaves the table alone. Codes may move.
    void reserve(const Extent& extent);
    void extend(const Extent& extent) { m_extent = extent; }

    /// All that is reserved, for a construction that keeps its own count of what is written.
    [[nodiscard]] MappingId* transitionCells() { return m_transitions.as<MappingId>(); }
    [[nodiscard]] const MappingId* parentCells() const { return m_parents.as<MappingId>(); }

    void setTransition(std::size_t edge, MappingId to) { m_transitions.as<MappingId>()[edge] = to; }
    /// Codes of varying size go to `offset`, in any order.
    void setState(MappingId state, MappingCode mapping, std::size_t offset, MappingId parent)
    {
        m_parents.as<MappingId>()[raw(state)] = parent;
        if (m_fixedSize != 0)
            offset = raw(state) * m_fixedSize;
        else
            m_places.as<Place>()[raw(state)] = Place::of(offset, mapping.size());
        copyCode(mapping, m_codes.as() + offset);
    }
    /// All the steps for one new state, on one thread.
    MappingId add(MappingCode mapping, MappingId parent);

private:
    struct Place {
        std::uint64_t word : 36;
        std::uint64_t words : 28;

        static Place of(std::size_t offset, std::size_t size)
        {
            return {offset / kCodeWord & 0xF'FFFF'FFFF, size / kCodeWord & 0xFFF'FFFF};
        }
    };

    std::shared_ptr<const Dfa> m_dfa;
    std::unique_ptr<Coding> m_coding;
    std::size_t m_classes;
    std::size_t m_fixedSize;
    Fingerprinter m_fingerprint;
    MappingTable::Key m_keyMask;
    MappingTable m_table;
    Arena m_codes;
    Arena m_places;
    Arena m_parents;
    Arena m_transitions;
    Extent m_extent;
};

} // namespace automata
