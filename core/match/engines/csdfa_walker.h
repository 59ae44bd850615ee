#pragma once

#include "core/csdfa/search_list.h"
#include "core/match/engines/engines.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <algorithm>

namespace automata {

enum class CsdfaScan { SkipsIdleBytesInChunks, EveryByteOnOneThread };

/// What is known of the current frame besides its searches.
struct FrameNotes {
    /// For Goal::AnyMatch: it holds a match, so nothing more is searched.
    bool matched = false;
    /// In lines: the last byte was a CR.
    bool afterReturn = false;
    /// Then, whether the line is accepted if that CR ends it.
    bool acceptedAtReturn = false;
};

/// Searches from every position of the bytes it is given. The segments see one frame as their text; line
/// breaks are dealt with here. A configuration is the root, the notes, and three numbers for each search
/// state. `List` is SearchList, or one with the same members.
template <class List>
class CsdfaWalker final : public Walker {
public:
    CsdfaWalker(const Csdfa& csdfa, Scope scope, CsdfaScan scan)
        : m_scope(scope), m_skipsIdle(scan == CsdfaScan::SkipsIdleBytesInChunks), m_list(csdfa)
    {
        const bool acceptsEmpty = !csdfa.accepts(kStart).empty();
        for (std::size_t i = 0; i < m_kinds.size(); ++i) {
            const auto byte = static_cast<std::uint8_t>(i);
            m_kinds[i] = afterOf(byte, Unit::Byte);
            m_idles[i] = !acceptsEmpty && !isBreak(byte) && csdfa.rootAfter(byte) == kStart &&
                         csdfa.table().next(kStart, byte) == kNoState;
        }
    }

    Config start()
    {
        beginFrame();
        Config config;
        store(config);
        return config;
    }

    std::uint64_t advance(Config& config, Bytes bytes) override
    {
        std::uint64_t count = 0;
        run(config, bytes, [&](std::size_t, PatternId) { ++count; });
        return count;
    }

    void list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits) override
    {
        run(config, bytes, [&](std::size_t i, PatternId pattern) { hits.push_back({at + i, pattern}); });
    }

    std::span<const Accept> accepted(const Config& config) override
    {
        m_accepted.clear();
        for (const After next : kEveryAfter) {
            load(config);
            const auto note = [&](PatternId pattern) { m_accepted.push_back({pattern, AfterSet::of(next)}); };
            if (next == After::End)
                reportEnd(note);
            else if (beforeOf(next) == Before::Newline && isFramed())
                reportLineFeed(note);
            else if (m_scope.goal == Goal::Search)
                std::ranges::for_each(endedBefore(next), note);
        }
        normalize(m_accepted);
        return m_accepted;
    }

    [[nodiscard]] bool isDead(const Config& config) const override
    {
        return isAnchored() && !isFramed() && config.size() == kHeader;
    }

private:
    static constexpr std::size_t kHeader = 2;

    /// A search begins only where the frame does.
    [[nodiscard]] bool isAnchored() const { return m_scope.goal == Goal::Whole || m_scope.anchored; }
    [[nodiscard]] bool isFramed() const { return m_scope.framing != Framing::Text; }
    [[nodiscard]] bool isReturn(std::uint8_t byte) const
    {
        return byte == '\r' && m_scope.framing == Framing::Lines;
    }
    [[nodiscard]] bool isBreak(std::uint8_t byte) const
    {
        return (byte == '\n' && isFramed()) || isReturn(byte);
    }
    /// Nothing but a line break can change the outcome of this frame.
    [[nodiscard]] bool isSettled() const
    {
        return m_notes.matched || (isAnchored() && m_list.searches.empty());
    }

    template <class Report>
    void run(Config& config, Bytes bytes, Report report)
    {
        load(config);
        for (std::size_t i = skipIdle(bytes, 0); i < bytes.size(); i = skipIdle(bytes, i + 1)) {
            const auto here = [&](PatternId pattern) { report(i, pattern); };
            if (bytes[i] == '\n' && isFramed()) {
                reportLineFeed(here);
                beginFrame();
            } else {
                read(bytes[i], here);
            }
        }
        store(config);
    }

    /// The first byte from `at` on that can change anything.
    [[nodiscard]] std::size_t skipIdle(Bytes bytes, std::size_t at) const
    {
        if (!m_skipsIdle || !m_list.searches.empty() || m_list.root != kStart || m_notes.afterReturn)
            return at;
        const bool settled = isSettled();
        while (at < bytes.size() && (settled ? !isBreak(bytes[at]) : m_idles[bytes[at]]))
            ++at;
        return at;
    }

    template <class Report>
    void read(std::uint8_t byte, Report report)
    {
        m_notes.afterReturn = isReturn(byte);
        m_notes.acceptedAtReturn = false;
        if (m_notes.afterReturn && m_scope.goal != Goal::Search) {
            const std::size_t searches = m_list.searches.size();
            reportEnd([&](PatternId) { m_notes.acceptedAtReturn = true; });
            m_list.searches.resize(searches);
        }
        if (isSettled())
            return;
        const std::vector<PatternId>& ended = endedBefore(m_kinds[byte]);
        if (m_scope.goal == Goal::Search)
            std::ranges::for_each(ended, report);
        m_notes.matched = m_scope.goal == Goal::AnyMatch && !ended.empty();
        m_list.move(byte);
        if (isSettled())
            forgetSearches();
    }

    const std::vector<PatternId>& endedBefore(After next)
    {
        if (!isAnchored())
            m_list.begin();
        return m_list.handOver(next);
    }

    template <class Report>
    void reportEnd(Report report)
    {
        if (m_scope.goal == Goal::Search)
            std::ranges::for_each(endedBefore(After::End), report);
        else if (m_notes.matched || !endedBefore(After::End).empty())
            report(PatternId{});
    }

    template <class Report>
    void reportLineFeed(Report report)
    {
        if (!m_notes.afterReturn)
            reportEnd(report);
        else if (m_notes.acceptedAtReturn)
            report(PatternId{});
    }

    void forgetSearches()
    {
        m_list.searches.clear();
        m_list.root = kStart;
    }

    void beginFrame()
    {
        m_notes = {};
        forgetSearches();
        if (isAnchored())
            m_list.begin();
    }

    void load(const Config& config)
    {
        m_list.root = config[0];
        const std::uint32_t bits = raw(config[1]);
        m_notes = {(bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0};
        m_list.searches.clear();
        for (std::size_t i = kHeader; i < config.size(); i += 3)
            m_list.searches.push_back({static_cast<StepId>(config[i + 1]), raw(config[i + 2]), config[i]});
    }

    void store(Config& config) const
    {
        config = {m_list.root, StateId{(m_notes.matched ? 1U : 0U) | (m_notes.afterReturn ? 2U : 0U) |
                                       (m_notes.acceptedAtReturn ? 4U : 0U)}};
        for (const SearchState& search : m_list.searches)
            config.insert(config.end(),
                          {search.state, static_cast<StateId>(search.step), StateId{search.round}});
    }

    Scope m_scope;
    bool m_skipsIdle;
    List m_list;
    FrameNotes m_notes;
    std::array<After, 256> m_kinds{};
    /// The bytes that leave an empty list at state 0 as it is.
    std::array<bool, 256> m_idles{};
    std::vector<Accept> m_accepted;
};

template <class List>
[[nodiscard]] Plan planCsdfaWith(const Task& task, CsdfaScan scan)
{
    const auto csdfa = std::make_shared<const Csdfa>(
        buildCsdfa(task.language, task.options.depth,
                   task.scope.goal == Goal::Whole ? Anchoring::AtStart : Anchoring::Anywhere, task.control));
    // Each round of a counted repeat can hold a search state, and a block should be some milliseconds.
    std::size_t searches = csdfa->table().size();
    for (const SegmentStep& step : csdfa->steps())
        searches += step.max == kUnbounded ? step.min : step.max;
    const auto makeWalker = [csdfa, scope = task.scope, scan] {
        return std::make_unique<CsdfaWalker<List>>(*csdfa, scope, scan);
    };
    Plan plan{makeMethod(makeWalker()->start(),
                         {.sequential = scan == CsdfaScan::EveryByteOnOneThread,
                          .blockSize = std::clamp<std::size_t>(2 * kMiB / searches, 64, 16 * kKiB),
                          .bytes = csdfa->bytes()},
                         makeWalker),
              std::string(nameOf(Engine::Csdfa)),
              {phrase("The CSDFA has {} and {} for {} of the patterns, in {}.",
                      counted(csdfa->table().size(), "state"), counted(csdfa->table().runCount(), "run"),
                      counted(csdfa->steps().size(), "piece"), sizeText(csdfa->bytes()))}};
    if (scan == CsdfaScan::SkipsIdleBytesInChunks)
        plan.reasons.push_back(translated(kGuessReason));
    return plan;
}

} // namespace automata
