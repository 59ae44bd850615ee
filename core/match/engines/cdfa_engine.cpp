#include "core/cdfa/combine.h"
#include "core/cdfa/runner.h"
#include "core/cdfa/staging.h"
#include "core/match/engines/engines.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>
#include <future>
#include <utility>

namespace automata {
namespace {

/// The c-DFAs of each stage; there is one stage unless they run as a pipeline.
using CdfaStages = std::vector<std::shared_ptr<const CdfaSet>>;

/// What a pipeline stage reads before it hands its matches on.
constexpr std::size_t kCdfaSlice = 8 * kKiB;

/// One stage's walk over bytes. Its states are a stretch of the configuration.
class CdfaStageWalk {
public:
    CdfaStageWalk(const CdfaSet& set, std::size_t first)
        : m_set(set), m_runner(set), m_first(first), m_classOf(set.alphabet->byteClasses()),
          m_states(2 * set.cdfas.size())
    {
        for (Symbol byte = 0; byte < m_afterOf.size(); ++byte)
            m_afterOf[byte] = afterOf(byte, Unit::Byte);
    }

    /// Calls `found(index, pattern)` for each pattern that is accepted before a byte, in order.
    template <class Found>
    void run(Config& config, Bytes bytes, Found found)
    {
        const std::size_t count = m_set.cdfas.size();
        StateId* now = m_states.data();
        StateId* next = now + count;
        std::copy_n(config.data() + m_first, count, now);
        for (std::size_t i = 0; i < bytes.size(); ++i) {
            if (m_runner.step(now, ClassId{m_classOf[bytes[i]]}, next))
                for (const Accept& accept : m_runner.accepted(now))
                    if (accept.after.has(m_afterOf[bytes[i]]))
                        found(i, accept.pattern);
            std::swap(now, next);
        }
        std::copy_n(now, count, config.data() + m_first);
    }

    /// Its own matches in the bytes, joined with those that `upstream` gives afterwards.
    template <class Upstream>
    std::vector<Hit> join(Config& config, Bytes bytes, Offset at, Upstream upstream)
    {
        std::vector<Hit> own;
        run(config, bytes, [&](std::size_t i, PatternId pattern) { own.push_back({at + i, pattern}); });
        const std::vector<Hit> earlier = upstream();
        std::vector<Hit> both;
        std::set_union(
            own.begin(), own.end(), earlier.begin(), earlier.end(), std::back_inserter(both),
            [](Hit a, Hit b) { return std::pair(a.end, a.pattern) < std::pair(b.end, b.pattern); });
        return both;
    }

    std::span<const Accept> accepted(const Config& config)
    {
        return m_runner.accepted(config.data() + m_first);
    }

    [[nodiscard]] bool isDead(const Config& config) const
    {
        return m_set.dead && std::equal(m_set.dead->begin(), m_set.dead->end(), config.data() + m_first);
    }

private:
    const CdfaSet& m_set;
    CdfaRunner m_runner;
    std::size_t m_first;
    std::array<std::uint8_t, 256> m_classOf;
    std::array<After, 256> m_afterOf{};
    std::vector<StateId> m_states;
};

class CdfaWalker final : public Walker {
public:
    explicit CdfaWalker(const CdfaStages& stages)
    {
        std::size_t first = 0;
        for (const auto& stage : stages) {
            m_stages.emplace_back(*stage, first);
            first += stage->cdfas.size();
        }
    }

    std::uint64_t advance(Config& config, Bytes bytes) override
    {
        std::uint64_t count = 0;
        if (m_stages.size() == 1)
            m_stages[0].run(config, bytes, [&](std::size_t, PatternId) { ++count; });
        else
            pipe(config, bytes, 0, [&](const std::vector<Hit>& hits) { count += hits.size(); });
        return count;
    }

    void list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits) override
    {
        pipe(config, bytes, at,
             [&](const std::vector<Hit>& more) { hits.insert(hits.end(), more.begin(), more.end()); });
    }

    std::span<const Accept> accepted(const Config& config) override
    {
        m_accepts.clear();
        for (CdfaStageWalk& stage : m_stages)
            std::ranges::copy(stage.accepted(config), std::back_inserter(m_accepts));
        normalize(m_accepts);
        return m_accepts;
    }

    [[nodiscard]] bool isDead(const Config& config) const override
    {
        return std::ranges::all_of(m_stages,
                                   [&](const CdfaStageWalk& stage) { return stage.isDead(config); });
    }

private:
    using HitSink = std::function<void(const std::vector<Hit>&)>;

    /// Each stage has a thread, reads slice after slice, and hands the matches so far to the next stage,
    /// which so never gets more than a slice ahead. A stage that fails breaks its promises, so nobody waits
    /// for ever.
    void pipe(Config& config, Bytes bytes, Offset at, const HitSink& sink)
    {
        if (m_stages.size() == 1 || bytes.size() <= kCdfaSlice) {
            std::vector<Hit> hits;
            for (CdfaStageWalk& stage : m_stages)
                hits = stage.join(config, bytes, at, [&] { return std::move(hits); });
            sink(hits);
            return;
        }
        using Inbox = std::vector<std::future<std::vector<Hit>>>;
        using Outbox = std::vector<std::promise<std::vector<Hit>>>;
        const auto work = [&config, bytes, at](CdfaStageWalk* stage, Inbox in, Outbox out) {
            for (std::size_t i = 0; i < out.size(); ++i) {
                const std::size_t begin = i * kCdfaSlice;
                const Bytes slice = bytes.subspan(begin, std::min(kCdfaSlice, bytes.size() - begin));
                out[i].set_value(stage->join(config, slice, at + begin,
                                             [&] { return in.empty() ? std::vector<Hit>() : in[i].get(); }));
            }
        };
        std::vector<std::future<void>> threads;
        Inbox inbox;
        for (CdfaStageWalk& stage : m_stages) {
            Outbox outbox((bytes.size() + kCdfaSlice - 1) / kCdfaSlice);
            Inbox next;
            for (auto& promise : outbox)
                next.push_back(promise.get_future());
            threads.push_back(std::async(std::launch::async, work, &stage,
                                         std::exchange(inbox, std::move(next)), std::move(outbox)));
        }
        for (auto& hits : inbox)
            sink(hits.get());
    }

    std::vector<CdfaStageWalk> m_stages;
    std::vector<Accept> m_accepts;
};

std::shared_ptr<const Method> cdfaMethod(const CdfaStages& stages, bool pipelined)
{
    Config start;
    Method::Traits traits{.sequential = pipelined};
    std::size_t widest = 1;
    for (const auto& stage : stages) {
        start.insert(start.end(), stage->start.begin(), stage->start.end());
        traits.bytes += stage->bytes();
        widest = std::max(widest, stage->cdfas.size());
    }
    // A pipeline starts its threads for each block, so its blocks are long.
    traits.blockSize =
        pipelined ? std::max(2 * kMiB / widest, 4 * kCdfaSlice) : std::clamp(kMiB / widest, kKiB, 64 * kKiB);
    return makeMethod(std::move(start), traits, [stages] { return std::make_unique<CdfaWalker>(stages); });
}

} // namespace

Plan planCdfa(const Task& task)
{
    std::vector<std::shared_ptr<const Nfa>> nfas{task.nfa(NfaKind::Glushkov)};
    const bool pipelined = task.options.pipelineStages > 1;
    if (pipelined) {
        std::vector<Nfa> parts =
            stageByPattern(*nfas[0], std::min<std::size_t>(task.options.pipelineStages, kMaxThreads));
        nfas.clear();
        for (Nfa& part : parts)
            nfas.push_back(std::make_shared<const Nfa>(std::move(part)));
    }

    Plan result{.engine = "cdfa"};
    CdfaStages stages;
    CdfaCost total;
    for (const auto& nfa : nfas) {
        const Partition partition = partitionNfa(nfa, task.control);
        stages.push_back(combineCdfas(partition, task.options.constituents, task.control));
        const CdfaCost cost = stages.back()->cost(task.control);
        task.control.check(total.states += cost.states, total.bytes += cost.bytes);
        const std::string states = counted(nfa->size(), "NFA state");
        const std::string conflicts = counted(partition.relation.conflictCount, "conflict");
        const std::string colours = counted(partition.colouring.colours, "c-DFA");
        const std::string reason =
            cost.constituents < partition.colouring.colours
                ? phrase("{} with {} fall into {}, combined into {} with {}; the tables take {}.", states,
                         conflicts, colours, cost.constituents, counted(cost.states, "state"),
                         sizeText(cost.bytes))
                : phrase("{} with {} fall into {}; the tables take {}.", states, conflicts, colours,
                         sizeText(cost.bytes));
        result.reasons.push_back(pipelined ? phrase("Stage {}: {}", stages.size(), reason) : reason);
    }
    result.reasons.push_back(pipelined ? translated("Each stage has whole patterns and a thread of its own.")
                                       : translated(kGuessReason));
    result.method = cdfaMethod(stages, pipelined);
    return result;
}

} // namespace automata
