#include "core/sfa/batch_worker.h"

#include <algorithm>
#include <utility>

namespace automata {
namespace {

constexpr std::size_t kMostPending = 96;
constexpr std::size_t kMostPendingBytes = 16 * kKiB;

static_assert(std::size_t{kMaxThreads} << SfaBatch::kClaimBits < SfaStore::kMostStates);

} // namespace

SfaWorker::SfaWorker(SfaBatch& batch, int thread)
    : m_batch(batch), m_store(batch.store), m_table(batch.store.table()), m_thread(thread),
      m_multiplier(batch.store.multiplier()), m_products(kMostPending + batch.store.classes()),
      m_edges(m_products.size()), m_keys(m_products.size()), m_probes(m_products.size())
{
}

void SfaWorker::expand(const SfaTile& tile)
{
    m_firstTransition = m_batch.firstTransition();
    m_claims.reserve(m_batch.edgeCount() * sizeof(SfaClaim));
    m_claimedCodes.reserve(m_batch.productBytes);
    if (SfaClaim*& published = m_batch.claims[m_thread]; published != m_claims.as<SfaClaim>())
        published = m_claims.as<SfaClaim>();

    const std::size_t count = tile.classes.size();
    for (std::size_t state = tile.states.begin; state < tile.states.end; ++state) {
        const MappingCode source = m_store.code(static_cast<MappingId>(state));
        makeRoom(count * source.size());
        m_multiplier->multiply(source, tile.classes, m_space.as() + m_spaceUsed, &m_products[m_pending]);
        m_spaceUsed += count * source.size();
        const std::size_t edge = state * m_store.classes() + tile.classes.begin - m_firstTransition;
        for (std::size_t i = 0; i < count; ++i)
            m_edges[m_pending + i] = static_cast<std::uint32_t>(edge + i);
        m_pending += count;
    }
    lookUpPending();
    publishMarks();
}

inline void SfaWorker::makeRoom(std::size_t bytes)
{
    if (m_pending >= kMostPending || m_spaceUsed + bytes > m_spaceSize) {
        lookUpPending();
        m_spaceSize = std::max({m_spaceSize, bytes, std::min(m_batch.productBytes, kMostPendingBytes)});
        m_space.reserve(m_spaceSize);
    }
}

void SfaWorker::lookUpPending()
{
    m_batch.control.check(0, m_store.coding().sharedBytes() + m_batch.ownBytes);
    const std::size_t pending = std::exchange(m_pending, 0);
    m_spaceUsed = 0;
    for (std::size_t i = 0; i < pending; ++i) {
        m_keys[i] = m_store.keyOf(m_products[i]);
        m_table.prefetch(m_table.home(m_keys[i]));
    }
    const std::size_t firstNew = probe(pending);
    for (const Probe& likelyKnown : std::span(m_probes).first(firstNew))
        __builtin_prefetch(m_store.code(likelyKnown.occupant).data());
    for (std::size_t i = pending; i-- > 0;) {
        const auto [product, slot, occupant] = m_probes[i];
        lookUp(m_products[product], m_keys[product], m_edges[product], slot);
    }
}

/// Finds where each product's search must stop first, and asks for the memory that it needs there. Those that
/// met their key come first in m_probes, and are counted; sorted so, the branches of lookUp() can be
/// predicted.
inline std::size_t SfaWorker::probe(std::size_t pending)
{
    std::size_t front = 0;
    std::size_t back = pending;
    std::uint64_t passed = 0;
    for (std::uint32_t product = 0; product < pending; ++product) {
        const MappingTable::Key key = m_keys[product];
        std::size_t slot = m_table.home(key);
        MappingTable::Entry entry = m_table.at(slot);
        for (; !entry.isFree() && entry.key() != key; ++passed) {
            slot = m_table.after(slot);
            entry = m_table.at(slot);
        }
        const MappingId occupant{entry.occupant() < m_store.size() ? entry.occupant() : 0};
        m_probes[entry.isFree() ? --back : front++] = {product, static_cast<std::uint32_t>(slot), occupant};
        if (entry.isFree())
            m_table.prefetchToTake(slot);
        else if (m_store.hasPlaces())
            m_store.prefetchPlace(occupant);
    }
    m_counts.fingerprintComparisons += passed;
    return front;
}

inline void SfaWorker::lookUp(MappingCode code, MappingTable::Key key, std::uint32_t edge, std::size_t slot)
{
    for (;; slot = m_table.after(slot)) {
        MappingTable::Entry entry = m_table.at(slot);
        if (entry.isFree()) {
            if (claim(code, key, edge, slot))
                return;
            entry = m_table.at(slot);
        }
        ++m_counts.fingerprintComparisons;
        if (entry.key() != key)
            continue;
        ++m_counts.comparisons;
        if (entry.occupant() < SfaStore::kMostStates) {
            const MappingId known{entry.occupant()};
            if (equalCodes(m_store.code(known), code))
                return m_store.setTransition(m_firstTransition + edge, known);
        } else if (SfaClaim& rival = m_batch.claimNamed(entry.occupant()); equalCodes(rival.code, code)) {
            return repeat(rival, edge);
        }
        ++m_counts.collisions;
    }
}

inline bool SfaWorker::claim(MappingCode code, MappingTable::Key key, std::uint32_t edge, std::size_t slot)
{
    // Written before the slot is taken, because from then on others compare with it.
    std::byte* copy = m_claimedCodes.as() + m_claimedBytes;
    copyCode(code, copy);
    m_claims.as<SfaClaim>()[m_claimCount] = {
        {copy, code.size()}, key, static_cast<std::uint32_t>(slot), edge, edge};
    if (!m_table.take(slot, MappingTable::Entry::of(key, SfaBatch::claimName(m_thread, m_claimCount))))
        return false;
    ++m_claimCount;
    m_claimedBytes += code.size();
    if (edge / FirstEdges::kPerWord != m_markWord) {
        publishMarks();
        m_markWord = edge / FirstEdges::kPerWord;
    }
    m_marks |= FirstEdges::bitOf(edge);
    return true;
}

void SfaWorker::repeat(SfaClaim& rival, std::uint32_t edge)
{
    m_repeats.push_back({edge, &rival});
    const std::atomic_ref firstEdge(rival.firstEdge);
    for (std::uint32_t first = firstEdge.load(std::memory_order_relaxed); edge < first;) {
        if (firstEdge.compare_exchange_weak(first, edge, std::memory_order_relaxed)) {
            m_batch.firstEdges.flip(first);
            m_batch.firstEdges.flip(edge);
            return;
        }
    }
}

void SfaWorker::publishMarks()
{
    if (m_marks != 0)
        m_batch.firstEdges.flip(m_markWord, std::exchange(m_marks, 0));
}

void SfaWorker::commit(std::size_t offset, std::size_t stateLimit)
{
    const std::size_t known = m_store.size();
    const auto classes = static_cast<std::uint32_t>(m_store.classes());
    const auto numberOf = [&](const SfaClaim& claimed) {
        return static_cast<MappingId>(known + m_batch.firstEdges.before(claimed.firstEdge));
    };
    std::size_t found = 0;
    for (const SfaClaim& claimed : std::span(m_claims.as<SfaClaim>(), m_claimCount)) {
        const MappingId state = numberOf(claimed);
        if (raw(state) >= stateLimit)
            continue;
        m_store.setState(state, claimed.code, offset,
                         static_cast<MappingId>(m_batch.states.begin + claimed.firstEdge / classes));
        m_store.setTransition(m_firstTransition + claimed.ownEdge, state);
        m_table.replace(claimed.slot, MappingTable::Entry::of(claimed.key, raw(state)));
        offset += claimed.code.size();
        ++found;
    }
    for (const Repeat& repeated : m_repeats)
        m_store.setTransition(m_firstTransition + repeated.edge, numberOf(*repeated.claim));
    m_batch.control.advance(found, m_thread);
    m_claimCount = 0;
    m_claimedBytes = 0;
    m_repeats.clear();
}

} // namespace automata
