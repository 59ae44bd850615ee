#include "core/sfa/deducing_search.h"

#include "core/sfa/deducer.h"
#include "core/sfa/product_queue.h"
#include "core/sfa/tree_grower.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>
#include <new>

namespace automata {
namespace {

/// A pipeline that moves in rounds. In each, one thread grows the tree, one deduces the rows of earlier
/// rounds, and whoever is free computes products for the next. None waits for another within a round, and
/// memory moves only between rounds. Narrow levels are not worth sharing: the grower multiplies them itself,
/// many in a round.
class DeducingSearch {
public:
    DeducingSearch(SfaStore& store, const ConstructionOptions& options, const Control& control,
                   SearchCounts& counts)
        : m_grower(store, m_tree, counts), m_deducer(store, m_tree),
          m_queue(store, runLimitOf(kLargestRound)), m_store(store), m_control(control),
          m_sharedFrom(4 * options.parallelBytes), m_multipliers(control.threads)
    {
    }

    /// Throws Halted or std::bad_alloc, and finish() works after either.
    void run()
    {
        while (m_grower.front().expanded < m_grower.states() && makeRoom())
            runRound();
    }

    void finish()
    {
        while (m_deducer.rows() < m_grower.front().expanded)
            m_deducer.step(m_grower.front());
        m_store.extend({m_grower.states(), m_grower.codeBytes(), m_deducer.rows() * m_store.classes()});
    }

private:
    static constexpr ProductQuota kLargestRound{8 * kKiB, 256 * kKiB};
    static constexpr std::size_t kMostRoundTransitions = 256 * kKiB;
    static constexpr std::size_t kRunsPerRound = ProductQueue::kMostRuns / 2;
    static constexpr std::size_t kMostRoundsBehind = 2;

    struct Round {
        /// As it was at the start, which is all that the deducer may rely on.
        TreeFront front;
        int threads = 1;
        /// The runs of the queue that earlier rounds computed, and how many of them the grower has added.
        std::size_t ready = 0;
        std::size_t used = 0;
        std::atomic_flag growerTaken;
        std::atomic_flag deducerTaken;
        std::atomic<std::size_t> nextRun;
        /// The runs and the grower.
        alignas(kCacheLine) std::atomic<std::size_t> unfinished;
    };

    /// Twice a run's share, so that few runs end early.
    static ProductQuota runLimitOf(const ProductQuota& round)
    {
        return {2 * round.products / kRunsPerRound + 1, 2 * round.bytes / kRunsPerRound};
    }

    /// Sizes the next round and reserves what it can fill at most; false if that might pass a budget.
    bool makeRoom()
    {
        const std::size_t classes = m_store.classes();
        const std::size_t states = m_grower.states();
        m_quota = {std::min({states / 4 + 64, kLargestRound.products, kMostRoundTransitions / classes}),
                   std::min(m_grower.codeBytes() / 4 + kKiB, kLargestRound.bytes)};
        const ProductQuota lastRun = runLimitOf(m_quota).passedByOneState(m_store);
        const std::size_t products = m_quota.products + lastRun.products;
        const TreeFront front = m_grower.front();
        const SfaStore::Extent most{states + products, m_grower.codeBytes() + m_quota.bytes + lastRun.bytes,
                                    (front.expanded + m_quota.products) * classes};
        const std::size_t bytes = m_store.bytesFor(most) + m_deducer.bytesFor(most.states) +
                                  WordTree::bytesFor(most.states - m_grower.level().begin);
        if (m_control.halt(most.states, bytes))
            return false;
        m_ownBytes = bytes - m_store.coding().sharedBytes();

        m_store.reserve(most);
        m_store.table().reserve(most.states, m_control.threads);
        m_deducer.reserve(most.states);
        m_tree.words.slide({m_deducer.level().begin, states}, most.states);
        m_tree.firstChild.slide({m_deducer.level().previousBegin, front.expanded + 1},
                                front.expanded + 1 + m_quota.products);
        m_tree.relations.slide({m_deducer.oldestRelation(), front.relations}, front.relations + products);
        m_ownMemory.reserve(ProductRun::bytesFor(m_store, runLimitOf(m_quota)));
        m_ownJob.run.place(m_ownMemory.as(), m_store, runLimitOf(m_quota));
        return true;
    }

    void runRound()
    {
        Round round{.front = m_grower.front(),
                    .threads = m_grower.codeBytes() < m_sharedFrom ? 1 : m_control.threads,
                    .ready = m_queue.size(),
                    .nextRun = m_queue.size()};
        if (round.threads > 1)
            planRuns();
        const std::size_t planned = m_queue.size() - round.ready;
        round.unfinished = planned + 1;
        parallelFor(round.threads, std::min<std::size_t>(round.threads, planned + 2),
                    [&](std::size_t, int thread) { takePart(round, thread); });
        m_queue.pop(round.used);
    }

    /// The first two threads keep their parts, and so their caches, unless one of them does not turn up.
    void takePart(Round& round, int thread)
    {
        if (thread == 0 && !round.growerTaken.test_and_set())
            grow(round, thread);
        if (thread == 1 && !round.deducerTaken.test_and_set())
            deduce(round);
        for (std::size_t index = round.nextRun++; index < m_queue.size(); index = round.nextRun++) {
            compute(m_queue[index], thread);
            --round.unfinished;
        }
        if (!round.growerTaken.test_and_set())
            grow(round, thread);
        if (!round.deducerTaken.test_and_set())
            deduce(round);
    }

    [[nodiscard]] bool isWorthSharing(std::size_t states) const
    {
        return states * m_bytesPerState >= m_sharedFrom;
    }

    /// Keeps the products computed up to two rounds ahead, but never beyond the level.
    void planRuns()
    {
        const std::size_t expanded = m_grower.front().expanded;
        const std::size_t levelEnd = m_grower.level().end;
        if (m_queue.size() == 0 && !isWorthSharing(levelEnd - expanded))
            return;
        std::size_t begin = m_queue.size() == 0 ? expanded : m_queue[m_queue.size() - 1].states.end;
        const auto perRound = std::clamp<std::size_t>(m_quota.bytes / m_bytesPerState, 1, m_quota.products);
        const std::size_t perRun = perRound / kRunsPerRound + 1;
        const std::size_t end = std::min({levelEnd, begin + perRound, expanded + 2 * perRound});
        for (; begin < end && m_queue.size() < ProductQueue::kMostRuns; begin += perRun)
            m_queue.push({begin, std::min(end, begin + perRun)});
    }

    void compute(ProductQueue::Job& job, int thread)
    {
        if (!m_multipliers[thread])
            m_multipliers[thread] = m_store.multiplier();
        job.thread = thread;
        job.run.compute(m_store, m_tree, *m_multipliers[thread], job.states, runLimitOf(m_quota),
                        [this] { m_control.check(0, m_ownBytes + m_store.coding().sharedBytes()); });
    }

    /// Expands states until it reaches the quota, or states that are better left to all threads.
    void grow(Round& round, int thread)
    {
        ProductQuota done;
        while (!done.reaches(m_quota)) {
            const ProductQueue::Job* job = nextJob(round, thread);
            if (job == nullptr)
                break;
            m_control.advance(m_grower.add(job->run), job->thread);
            done.products += job->run.size().products;
            done.bytes += job->run.size().bytes;
        }
        if (const std::size_t states = m_grower.front().expanded - round.front.expanded; states > 0)
            m_bytesPerState = std::max(kCodeWord, done.bytes / states);
        --round.unfinished;
    }

    /// The products at the front, which it computes now if the queue does not have them.
    const ProductQueue::Job* nextJob(Round& round, int thread)
    {
        const std::size_t next = m_grower.front().expanded;
        const std::size_t roomEnd = round.front.expanded + m_quota.products;
        const TreeLevel& level = m_grower.level();
        const bool isQueued = round.used < m_queue.size();
        const std::size_t gapEnd = isQueued ? m_queue[round.used].states.begin : level.end;
        if (next == gapEnd) {
            const bool fits = round.used < round.ready && m_queue[round.used].states.end <= roomEnd;
            return fits ? &m_queue[round.used++] : nullptr;
        }
        const bool startsWideLevel = round.threads > 1 && next > round.front.expanded &&
                                     next == level.begin && isWorthSharing(level.end - next);
        if (next == roomEnd || startsWideLevel)
            return nullptr;
        m_ownJob.states = {next, std::min({gapEnd, roomEnd, next + m_quota.products / kRunsPerRound + 1})};
        compute(m_ownJob, thread);
        return &m_ownJob;
    }

    /// Leaves the rest to the next round once the other threads are finished, unless it is far behind.
    void deduce(const Round& round)
    {
        const TreeFront front = round.front;
        const std::size_t mostBehind = round.threads > 1 ? kMostRoundsBehind * m_quota.products : 0;
        while (m_deducer.rows() < front.expanded &&
               (round.unfinished > 0 || front.expanded - m_deducer.rows() > mostBehind))
            m_deducer.step(front);
    }

    WordTree m_tree;
    TreeGrower m_grower;
    Deducer m_deducer;
    ProductQueue m_queue;
    ProductQueue::Job m_ownJob;
    Arena m_ownMemory;
    SfaStore& m_store;
    const Control& m_control;
    /// Fewer bytes of products than this stay on one thread.
    std::size_t m_sharedFrom;
    std::vector<std::unique_ptr<Multiplier>> m_multipliers;
    /// What a round ends at. It never shrinks, so a run of an earlier round fits a later one.
    ProductQuota m_quota;
    /// The memory without what the coding shares, which alone grows during a round.
    std::size_t m_ownBytes = 0;
    /// Of the products of a state, as last seen.
    std::size_t m_bytesPerState = kCodeWord;
};

} // namespace

void searchByDeduction(SfaStore& store, const ConstructionOptions& options, const Control& control,
                       SearchCounts& counts)
{
    if (store.classes() == 0 || store.classes() > StateWord::kMostClasses)
        return;
    DeducingSearch search(store, options, control, counts);
    try {
        search.run();
    } catch (const Halted&) {
        return search.finish();
    } catch (const std::bad_alloc&) {
        return search.finish();
    }
    search.finish();
}

} // namespace automata
