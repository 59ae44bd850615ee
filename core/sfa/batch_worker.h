#pragma once

#include "core/sfa/first_edges.h"
#include "core/sfa/sfa_store.h"
#include "core/sfa/tiles.h"

namespace automata {

/// A new mapping, held by the worker that came upon it first until it has a number.
struct SfaClaim {
    MappingCode code;
    MappingTable::Key key;
    std::uint32_t slot;
    /// The lowest edge known to lead to it, which any worker may lower.
    std::uint32_t firstEdge;
    std::uint32_t ownEdge;
};

/// What the workers share while they expand a run of states. Edges count from that run's first transition.
struct SfaBatch {
    /// A claim's name in the table has this many bits for its place among its worker's claims.
    static constexpr int kClaimBits = 22;

    SfaStore& store;
    const Control& control;
    IndexRange states{};
    /// No less than all the codes of the successors take.
    std::size_t productBytes = 0;
    /// The store's memory without what its coding shares, which alone grows during expansion.
    std::size_t ownBytes = 0;
    FirstEdges firstEdges{};
    /// Where each worker keeps its claims.
    std::vector<SfaClaim*> claims{};

    [[nodiscard]] std::size_t firstTransition() const { return states.begin * store.classes(); }
    [[nodiscard]] std::size_t edgeCount() const { return states.size() * store.classes(); }

    [[nodiscard]] static std::uint32_t claimName(int thread, std::uint32_t place)
    {
        return static_cast<std::uint32_t>(SfaStore::kMostStates + (thread << kClaimBits) + place);
    }
    [[nodiscard]] SfaClaim& claimNamed(std::uint32_t name) const
    {
        return claims[(name - SfaStore::kMostStates) >> kClaimBits][name % (1U << kClaimBits)];
    }
};

/// One thread's part in the batches of a construction.
class alignas(64) SfaWorker {
public:
    SfaWorker(SfaBatch& batch, int thread);

    /// Sets the transitions that lead to known states, and claims the other successors. Throws Halted.
    void expand(const SfaTile& tile);
    [[nodiscard]] std::size_t claimedBytes() const { return m_claimedBytes; }
    /// Once all tiles are expanded and the first edges counted: stores the claims whose numbers are below
    /// `stateLimit`, with their codes from `offset` on, and sets the remaining transitions.
    void commit(std::size_t offset, std::size_t stateLimit);
    [[nodiscard]] const SearchCounts& counts() const { return m_counts; }

private:
    /// An edge to a mapping that another edge had claimed.
    struct Repeat {
        std::uint32_t edge;
        const SfaClaim* claim;
    };

    /// The first slot of a product's search that is free or has its key, and the state there, if any.
    struct Probe {
        std::uint32_t product;
        std::uint32_t slot;
        MappingId occupant;
    };

    void makeRoom(std::size_t bytes);
    void lookUpPending();
    [[nodiscard]] std::size_t probe(std::size_t pending);
    void lookUp(MappingCode code, MappingTable::Key key, std::uint32_t edge, std::size_t slot);
    [[nodiscard]] bool claim(MappingCode code, MappingTable::Key key, std::uint32_t edge, std::size_t slot);
    void repeat(SfaClaim& rival, std::uint32_t edge);
    void publishMarks();

    SfaBatch& m_batch;
    SfaStore& m_store;
    MappingTable& m_table;
    int m_thread;
    std::unique_ptr<Multiplier> m_multiplier;
    SearchCounts m_counts;
    std::size_t m_firstTransition = 0;

    // Products wait to be looked up together, so that their cache misses overlap.
    Arena m_space;
    std::size_t m_spaceSize = 0;
    std::size_t m_spaceUsed = 0;
    std::size_t m_pending = 0;
    std::vector<MappingCode> m_products;
    std::vector<std::uint32_t> m_edges;
    std::vector<MappingTable::Key> m_keys;
    std::vector<Probe> m_probes;

    // Other workers read these two, so they do not move during a batch.
    Arena m_claims;
    Arena m_claimedCodes;
    std::uint32_t m_claimCount = 0;
    std::size_t m_claimedBytes = 0;
    std::vector<Repeat> m_repeats;
    /// Marks of one word of the first edges, not yet published.
    std::size_t m_markWord = 0;
    std::uint64_t m_marks = 0;
};

} // namespace automata
