#include "core/match/reporters.h"

#include "core/input/text_cache.h"
#include "core/match/engines/nfa_method.h"
#include "core/support/sort_unique.h"

namespace automata {
namespace {

class EndReporter final : public HitConsumer {
public:
    EndReporter(const Method& method, const Text& text, MatchOutput& output)
        : m_lister(method, text), m_output(output)
    {
    }

    [[nodiscard]] BlockDetail detail() const override
    {
        return m_output.lists() ? BlockDetail::Hits : BlockDetail::PatternCounts;
    }

    bool take(HitBlock& block) override
    {
        m_lister.restore(block, detail());
        for (const auto& [pattern, count] : block.patternCounts)
            m_output.countFor(pattern, count);
        for (const Hit& hit : block.hits)
            m_output.add({.pattern = hit.pattern, .end = hit.end});
        return m_output.wantsMore();
    }

private:
    BlockLister m_lister;
    MatchOutput& m_output;
};

/// Tells which patterns match in a frame. The scan of lines and whole texts keeps one automaton small by
/// forgetting that.
class FramePatterns {
public:
    FramePatterns(const Language& language, Goal goal, const Text& text, const Control& control)
        : m_searches(goal != Goal::Whole), m_text(text), m_stop{.stop = control.stop}
    {
        if (language.patterns.size() == 1)
            return;
        const auto nfa = leanNfa(language, {m_searches ? Goal::Search : Goal::Language}, m_stop);
        // Bit streams take as long for a line as for 512 bytes, so the lazy DFA is tried first.
        m_method = std::make_shared<NfaMethod>(
            nfa, NfaMethod::Tactics{.streams = std::make_shared<StreamGraph>(*nfa), .streamCost = 200},
            Isa::Auto);
        m_walker = m_method->walker();
    }

    /// Gives the match its lowest pattern, and counts it for the others too.
    void report(Match match, MatchOutput& output)
    {
        if (m_walker) {
            find(*match.start, match.end);
            // There is none only if the file changed after it was counted.
            match.pattern = m_found.empty() ? PatternId{} : m_found.front();
            for (std::size_t i = 1; i < m_found.size(); ++i)
                output.countFor(m_found[i], 1);
        }
        output.add(match);
    }

private:
    void find(Offset begin, Offset end)
    {
        m_found.clear();
        Config config = m_method->start();
        for (Offset at = begin; at < end; at += TextCache::kLongestRead) {
            m_stop.check();
            const Bytes bytes = m_text.read(at, std::min<Offset>(TextCache::kLongestRead, end - at));
            if (m_searches)
                m_walker->list(config, bytes, at, m_hits);
            else
                m_walker->advance(config, bytes);
            keepPatterns();
        }
        appendHits(m_walker->accepted(config), After::End, end, m_hits);
        keepPatterns();
    }

    void keepPatterns()
    {
        for (const Hit& hit : m_hits)
            m_found.push_back(hit.pattern);
        m_hits.clear();
        sortUnique(m_found);
    }

    bool m_searches;
    TextCache m_text;
    Control m_stop;
    std::shared_ptr<const Method> m_method;
    std::unique_ptr<Walker> m_walker;
    std::vector<Hit> m_hits;
    std::vector<PatternId> m_found;
};

class FrameReporter final : public HitConsumer {
public:
    FrameReporter(const Language& language, Scope scope, const Method& method, const Text& text,
                  MatchOutput& output, const Control& control)
        : m_scope(scope), m_size(text.size()), m_lister(method, text),
          m_patterns(language, scope.goal, text, control), m_output(output)
    {
    }

    [[nodiscard]] BlockDetail detail() const override { return BlockDetail::Lines; }

    bool take(HitBlock& block) override
    {
        m_lister.restore(block, detail());
        const auto startOf = [&](const BlockLine& line) {
            return line.feedsBefore > 0 ? block.begin + line.start : m_lineStart;
        };
        for (std::size_t i = 0; i < block.hits.size() && m_output.wantsMore(); ++i) {
            const BlockLine& line = block.lines[i];
            Match match{.start = startOf(line), .end = block.hits[i].end};
            if (m_scope.framing == Framing::Lines && match.end < m_size &&
                (match.end == block.begin ? m_afterReturn : line.afterReturn))
                --match.end;
            if (m_scope.goal != Goal::Whole)
                match.line = m_feeds + line.feedsBefore + 1;
            m_patterns.report(match, m_output);
        }
        m_lineStart = startOf(block.lines.back());
        m_feeds += block.lines.back().feedsBefore;
        m_afterReturn = block.lines.back().afterReturn;
        return m_output.wantsMore();
    }

private:
    Scope m_scope;
    Offset m_size;
    BlockLister m_lister;
    FramePatterns m_patterns;
    MatchOutput& m_output;
    /// Of the blocks so far.
    std::uint64_t m_feeds = 0;
    Offset m_lineStart = 0;
    bool m_afterReturn = false;
};

} // namespace

std::unique_ptr<HitConsumer> makeEndReporter(const Method& method, const Text& text, MatchOutput& output)
{
    return std::make_unique<EndReporter>(method, text, output);
}

std::unique_ptr<HitConsumer> makeFrameReporter(const Language& language, Scope scope, const Method& method,
                                               const Text& text, MatchOutput& output, const Control& control)
{
    return std::make_unique<FrameReporter>(language, scope, method, text, output, control);
}

void reportWholeText(const Language& language, const Text& text, Offset end, MatchOutput& output,
                     const Control& control)
{
    FramePatterns(language, Goal::Whole, text, control).report({.start = 0, .end = end}, output);
}

} // namespace automata
