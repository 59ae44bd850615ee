#include "core/match/spans/span_scan.h"

#include "core/match/scan/chunked_scan.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <utility>

namespace automata::spans {
namespace {

constexpr Offset kLongestListedChunk = kMiB;
/// The text whose matches may wait for a slow sink at once.
constexpr Offset kListedWave = 8 * kMiB;
constexpr std::size_t kMostInWave = 1024;

Offset chunkSizeFor(const ScanOrder& order, Detail detail, int threads)
{
    const Offset size = std::max<Offset>(order.text.size(), 1);
    if (order.chunkSize > 0)
        return std::min(order.chunkSize, detail == Detail::Count ? size : kLongestListedChunk);
    const Offset share =
        std::clamp(kListedWave / static_cast<Offset>(threads), 256 * kKiB, kLongestListedChunk);
    return defaultChunkSize(size, threads, detail == Detail::Count ? 8 * kMiB : share);
}

class SpanScan {
public:
    SpanScan(const ScanOrder& order, Ledger& ledger, const Control& control)
        : m_order(order), m_ledger(ledger), m_control(control),
          m_chunkSize(chunkSizeFor(order, ledger.detail(), control.threads)),
          m_chunks(std::max<Offset>((order.text.size() + m_chunkSize - 1) / m_chunkSize, 1)),
          m_detail(ledger.detail())
    {
        const auto& firstPass = order.strategy.firstPass;
        if (firstPass)
            m_truth.ends = firstPass->start();
        const int most = firstPass && firstPass->traits().sequential ? 1 : control.threads;
        m_control.threads = static_cast<int>(std::min(m_chunks, static_cast<std::size_t>(most)));
        m_searchers.resize(static_cast<std::size_t>(m_control.threads));
    }

    int run()
    {
        if (m_order.journal != nullptr)
            m_order.journal->begin(m_chunks, m_control.threads);
        while (m_settled < m_chunks) {
            const std::size_t listed = std::max<std::size_t>(kListedWave / m_chunkSize, m_searchers.size());
            const std::size_t wave = m_detail == Detail::Count ? kMostInWave : std::min(listed, kMostInWave);
            m_first = m_settled;
            m_legs.assign(std::min(wave, m_chunks - m_first), std::nullopt);
            parallelFor(m_control.threads, m_legs.size(),
                        [this](std::size_t place, int thread) { work(m_first + place, thread); });
        }
        return m_control.threads;
    }

private:
    void work(std::size_t chunk, int thread)
    {
        m_control.check();
        std::unique_ptr<Searcher>& searcher = m_searchers[static_cast<std::size_t>(thread)];
        if (!searcher)
            searcher = std::make_unique<Searcher>(m_order.strategy, m_order.text, m_control);
        const Offset begin = chunk * m_chunkSize;
        const Offset end = std::min(begin + m_chunkSize, m_order.text.size());
        if (m_order.journal != nullptr)
            m_order.journal->chunkStarted(chunk, begin, end, thread);

        std::unique_lock lock(m_mutex);
        Place entry = m_truth;
        const bool isKnown = chunk == m_settled;
        const Detail detail = m_detail;
        lock.unlock();
        if (!isKnown)
            entry = searcher->guess(begin, std::clamp<Offset>(m_chunkSize / 128, 16, 4 * kKiB), entry);
        Leg leg = searcher->search(begin, end, std::move(entry), detail, thread);
        if (m_order.journal != nullptr)
            m_order.journal->chunkFinished(chunk, {});

        lock.lock();
        m_legs[chunk - m_first] = std::move(leg);
        // The leg that is being settled is out of the list, so one thread settles at a time, and none waits.
        while (m_settled < m_first + m_legs.size() && m_legs[m_settled - m_first]) {
            Leg next = *std::exchange(m_legs[m_settled - m_first], std::nullopt);
            lock.unlock();
            Place exit = settle(std::move(next), *searcher);
            lock.lock();
            m_truth = std::move(exit);
            m_detail = m_ledger.detail();
            ++m_settled;
        }
    }

    Place settle(Leg leg, Searcher& searcher)
    {
        const bool repairs = !leg.entry.standsFor(m_truth);
        if (repairs)
            leg = searcher.search(leg.begin, leg.end, m_truth, m_ledger.detail());
        if (m_order.journal != nullptr) {
            // A chunk is credited with the matches that become final in it.
            const std::uint64_t count = static_cast<std::uint64_t>(leg.tally.gain) + m_truth.standing.open() -
                                        leg.exit.standing.open();
            m_order.journal->chunkSettled(m_settled, {}, count, repairs);
        }
        Place exit = leg.exit;
        m_ledger.add(std::move(leg), searcher);
        return exit;
    }

    const ScanOrder& m_order;
    Ledger& m_ledger;
    Control m_control;
    Offset m_chunkSize;
    std::size_t m_chunks;
    std::vector<std::unique_ptr<Searcher>> m_searchers;
    /// The first chunk of this wave.
    std::size_t m_first = 0;

    std::mutex m_mutex;
    std::vector<std::optional<Leg>> m_legs;
    std::size_t m_settled = 0;
    /// The place after the settled chunks.
    Place m_truth;
    Detail m_detail;
};

} // namespace

int scanChunks(const ScanOrder& order, Ledger& ledger, const Control& control)
{
    return SpanScan(order, ledger, control).run();
}

} // namespace automata::spans
