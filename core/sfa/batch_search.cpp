#include "core/sfa/batch_search.h"

#include "core/sfa/batch_worker.h"
#include "core/support/parallel.h"

#include <algorithm>

namespace automata {
namespace {

class BatchSearch {
public:
    BatchSearch(SfaStore& store, const ConstructionOptions& options, const Control& control,
                SearchCounts& counts)
        : m_store(store), m_options(options), m_control(control), m_counts(counts), m_batch{store, control},
          m_workers(control.threads), m_offsets(control.threads)
    {
        m_batch.claims.resize(m_workers.size());
    }

    ~BatchSearch()
    {
        for (const auto& worker : m_workers)
            if (worker)
                m_counts += worker->counts();
    }

    void run()
    {
        if (m_store.classes() == 0)
            return;
        m_batch.states.end = m_store.extent().transitions / m_store.classes();
        while (m_batch.states.end < m_store.size()) {
            chooseStates();
            expand();
            commit();
        }
    }

private:
    // Batches do not depend on the threads, so neither does the place where a budget is met.
    static constexpr std::size_t kMostEdges = std::size_t{32} * 1024;
    static constexpr std::size_t kMostProductBytes = 4 * kMiB;

    void chooseStates()
    {
        // A small budget gets small batches, so that most of it is used before a batch passes it.
        const std::size_t share = m_control.budget.maxBytes / 16;
        const std::size_t mostBytes = std::min(kMostProductBytes, share);
        const std::size_t mostEdges = std::min(kMostEdges, share / sizeof(SfaClaim));
        const std::size_t classes = m_store.classes();
        const std::size_t begin = m_batch.states.end;
        const std::size_t limit =
            std::min(m_store.size(), begin + std::max<std::size_t>(1, mostEdges / classes));
        std::size_t end = begin;
        std::size_t bytes = 0;
        if (const std::size_t each = m_store.coding().fixedSize() * classes; each != 0) {
            end = std::min(limit, begin + mostBytes / each + 1);
            bytes = (end - begin) * each;
        } else {
            while (end < limit && bytes <= mostBytes)
                bytes += m_store.code(static_cast<MappingId>(end++)).size() * classes;
        }
        m_batch.states = {begin, end};
        m_batch.productBytes = bytes;
        m_threads = bytes < m_options.parallelBytes ? 1 : m_control.threads;
    }

    void expand()
    {
        const std::size_t mostStates = m_store.size() + m_batch.edgeCount();
        SfaStore::Extent extent = m_store.extent();
        extent.transitions += m_batch.edgeCount();
        m_control.check(0, m_store.bytesFor({mostStates, extent.codeBytes, extent.transitions}));
        m_store.reserve(extent);
        m_store.table().reserve(mostStates, m_control.threads);
        m_batch.ownBytes = m_store.bytes() - m_store.coding().sharedBytes();
        m_batch.firstEdges.clear(m_batch.edgeCount());

        cutIntoTiles(m_options.construction, m_batch.states, m_store.classes(), m_threads, m_tiles);
        parallelFor(m_threads, m_tiles.size(), [this](std::size_t tile, int thread) {
            if (!m_workers[thread])
                m_workers[thread] = std::make_unique<SfaWorker>(m_batch, thread);
            m_workers[thread]->expand(m_tiles[tile]);
        });
    }

    void commit()
    {
        SfaStore::Extent extent = m_store.extent();
        extent.states += m_batch.firstEdges.count();
        extent.transitions += m_batch.edgeCount();
        for (int thread = 0; thread < m_threads; ++thread) {
            m_offsets[thread] = extent.codeBytes;
            extent.codeBytes += m_workers[thread] ? m_workers[thread]->claimedBytes() : 0;
        }
        const std::size_t mostStates = m_control.budget.maxStates;
        const bool overflows = extent.states > mostStates;
        if (overflows) {
            extent.states = mostStates;
            extent.transitions =
                m_batch.firstTransition() + m_batch.firstEdges.withBefore(mostStates - m_store.size());
        }
        m_control.check(0, m_store.bytesFor(extent));
        m_store.reserve(extent);

        parallelFor(m_threads, m_threads, [this](std::size_t worker, int) {
            if (m_workers[worker])
                m_workers[worker]->commit(m_offsets[worker], m_control.budget.maxStates);
        });
        m_store.extend(extent);
        if (overflows)
            throw Halted(Halt::States);
    }

    SfaStore& m_store;
    const ConstructionOptions& m_options;
    const Control& m_control;
    SearchCounts& m_counts;
    SfaBatch m_batch;
    /// The threads of the current batch.
    int m_threads = 1;
    std::vector<SfaTile> m_tiles;
    std::vector<std::unique_ptr<SfaWorker>> m_workers;
    std::vector<std::size_t> m_offsets;
};

} // namespace

void searchInBatches(SfaStore& store, const ConstructionOptions& options, const Control& control,
                     SearchCounts& counts)
{
    BatchSearch(store, options, control, counts).run();
}

} // namespace automata
