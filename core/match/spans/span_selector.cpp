#include "core/match/spans/span_selector.h"

#include "core/match/spans/span_finder.h"

#include <queue>

namespace automata {
namespace {

class EventSelector final : public HitConsumer {
public:
    EventSelector(const Rows<PatternId, SpanEvent>& events, const Method& method, const Text& text,
                  MatchOutput& output)
        : m_events(events), m_lister(method, text), m_output(output)
    {
    }

    [[nodiscard]] BlockDetail detail() const override { return BlockDetail::Hits; }

    bool take(HitBlock& block) override
    {
        m_lister.restore(block, detail());
        for (const Hit& hit : block.hits)
            if (hit.pattern != SpanDfa::kLost)
                for (const SpanEvent& event : m_events[hit.pattern])
                    apply(event, hit.end);
        return true;
    }

private:
    void apply(const SpanEvent& event, Offset at)
    {
        const Offset start = event.start == SpanEvent::kAnnounced ? m_announced : at - event.start;
        if (event.pattern == SpanEvent::kNone)
            m_announced = start;
        else
            m_output.add({event.pattern, start, at - event.end});
    }

    const Rows<PatternId, SpanEvent>& m_events;
    BlockLister m_lister;
    MatchOutput& m_output;
    Offset m_announced = 0;
};

/// Where each pattern has one length, an end tells its start. The earliest start wins, and then the earlier
/// pattern.
class FixedLengthSelector final : public HitConsumer {
public:
    FixedLengthSelector(const MatchLengths& lengths, const Method& method, const Text& text,
                        MatchOutput& output)
        : m_lengths(lengths.ofPattern), m_longest(lengths.longest.value()), m_lister(method, text),
          m_output(output)
    {
    }

    [[nodiscard]] BlockDetail detail() const override { return BlockDetail::Hits; }

    bool take(HitBlock& block) override
    {
        m_lister.restore(block, detail());
        for (const Hit& hit : block.hits) {
            while (!m_candidates.empty() && m_candidates.top().first + m_longest < hit.end)
                takeFirst();
            const Offset length = m_lengths[hit.pattern].least;
            if (hit.end < m_lastEnd + length)
                continue;
            if (length == m_longest && m_candidates.empty())
                report(hit.end - length, hit.pattern);
            else
                m_candidates.emplace(hit.end - length, hit.pattern);
        }
        return true;
    }

    void finish(HitBlock& last) override
    {
        take(last);
        while (!m_candidates.empty())
            takeFirst();
    }

private:
    using Candidate = std::pair<Offset, PatternId>;

    void takeFirst()
    {
        if (const auto [start, pattern] = m_candidates.top(); start >= m_lastEnd)
            report(start, pattern);
        m_candidates.pop();
    }
    void report(Offset start, PatternId pattern)
    {
        m_lastEnd = start + m_lengths[pattern].least;
        m_output.add({pattern, start, m_lastEnd});
    }

    const IdVector<PatternId, Lengths>& m_lengths;
    Offset m_longest;
    BlockLister m_lister;
    MatchOutput& m_output;
    /// The matches that a later end may still begin before.
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> m_candidates;
    Offset m_lastEnd = 0;
};

/// The thread that lists a block finds the spans between its barriers. What reaches from one block into the
/// next is found in order, as soon as there is a horizon.
class LiveStateSelector final : public HitConsumer {
public:
    LiveStateSelector(const SpanLayer& layer, const Method& method, const Text& text, MatchOutput& output,
                      const Control& control)
        : m_layer(layer), m_method(method), m_text(text), m_output(output), m_lists(output.lists()),
          m_countedPatterns(m_lists ? 0 : output.perPattern().size()), m_control(control),
          m_finder(layer, method, text, detail(), output, control),
          m_workers(static_cast<std::size_t>(control.threads))
    {
    }

    /// Where a pattern is dense, it is cheaper to let it end wherever it can than to keep its ends.
    [[nodiscard]] BlockDetail detail() const override
    {
        return m_layer.lengths.ofPattern.size() == 1 ? BlockDetail::SparseHitsOfOne : BlockDetail::SparseHits;
    }

    void prepare(HitBlock& block, Bytes bytes, int thread) override
    {
        const auto isBarrier = [this](std::uint8_t byte) { return m_layer.reversed->barriers[byte]; };
        const Bytes head = bytes.first(std::min<std::size_t>(bytes.size(), SpanFinder::kBarrierReach));
        const auto first = std::ranges::find_if(head, isBarrier);
        if (first == head.end())
            return;
        InnerSpans& inner = block.inner;
        inner.begin = block.begin + (first - head.begin()) + 1;
        inner.end = block.end - (std::find_if(bytes.rbegin(), bytes.rend(), isBarrier) - bytes.rbegin());
        std::unique_ptr<Worker>& worker = m_workers[static_cast<std::size_t>(thread)];
        if (!worker)
            worker = std::make_unique<Worker>(*this);
        const auto keep = [&inner](const Match& match) {
            inner.found.push_back({*match.start, match.end, match.pattern});
            return true;
        };
        const MatchOutput& output =
            worker->output = {m_lists ? MatchSink(keep) : MatchSink(), m_countedPatterns};
        worker->finder.findInside(block, bytes);
        inner.count = output.count();
        for (const PatternId pattern : output.perPattern().ids())
            if (output.perPattern()[pattern] > 0)
                inner.patternCounts.emplace_back(pattern, output.perPattern()[pattern]);

        std::erase_if(block.hits,
                      [&](const Hit& hit) { return hit.end >= inner.begin && hit.end < inner.end; });
    }

    bool take(HitBlock& block) override
    {
        m_finder.add(block);
        if (const InnerSpans& inner = block.inner; inner.begin < inner.end) {
            m_finder.findUpToBarrier(inner.begin, inner.end);
            for (const InnerSpans::Found& span : inner.found)
                m_output.add({span.pattern, span.start, span.end});
            for (const auto& [pattern, count] : inner.patternCounts)
                m_output.countFor(pattern, count);
            m_output.addUnlisted(inner.count - inner.found.size());
        } else {
            m_finder.findUpToHorizon(block.end);
        }
        return true;
    }

    void finish(HitBlock& last) override { m_finder.findToEnd(std::move(last.hits)); }

private:
    struct Worker {
        explicit Worker(const LiveStateSelector& owner)
            : finder(owner.m_layer, owner.m_method, owner.m_text, owner.detail(), output, owner.m_control)
        {
        }

        MatchOutput output{{}, 0};
        SpanFinder finder;
    };

    const SpanLayer& m_layer;
    const Method& m_method;
    const Text& m_text;
    MatchOutput& m_output;
    bool m_lists;
    std::size_t m_countedPatterns;
    const Control& m_control;
    SpanFinder m_finder;
    std::vector<std::unique_ptr<Worker>> m_workers;
};

} // namespace

std::unique_ptr<HitConsumer> makeSpanSelector(const SpanLayer& layer, const Method& method, const Text& text,
                                              MatchOutput& output, const Control& control)
{
    if (layer.events)
        return std::make_unique<EventSelector>(*layer.events, method, text, output);
    if (layer.reversed)
        return std::make_unique<LiveStateSelector>(layer, method, text, output, control);
    return std::make_unique<FixedLengthSelector>(layer.lengths, method, text, output);
}

} // namespace automata
