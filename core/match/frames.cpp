#include "core/match/frames.h"

#include "core/match/engines/nfa_method.h"
#include "core/support/sort_unique.h"

#include <algorithm>
#include <cstring>

namespace automata {

Match LineFinder::frameEndingAt(Offset end)
{
    while (m_at < end) {
        m_control.check();
        if (m_unread.empty())
            m_unread = m_text.read(m_at, std::min<Offset>(256 * kKiB, m_text.size() - m_at), m_buffer);
        const Bytes part = m_unread.first(std::min<Offset>(m_unread.size(), end - m_at));
        for (std::size_t feed = 0; (feed = asChars(part).find('\n', feed)) != std::string_view::npos;) {
            ++m_line;
            m_lineStart = m_at + ++feed;
        }
        m_lastByte = part.back();
        m_unread = m_unread.subspan(part.size());
        m_at += part.size();
    }
    const bool endsInReturn =
        m_framing == Framing::Lines && end > m_lineStart && end < m_text.size() && m_lastByte == '\r';
    return {.start = m_lineStart, .end = end - (endsInReturn ? 1 : 0), .line = m_line};
}

FramePatterns::FramePatterns(const Language& language, Goal goal, const Text& text, const Control& control)
    : m_goal(goal), m_text(text), m_control{.stop = control.stop}
{
    if (language.patterns.size() > 1) {
        const auto nfa = leanNfa(language, {goal}, m_control);
        m_method = std::make_shared<NfaMethod>(
            nfa, NfaMethod::Tactics{.streams = std::make_shared<StreamGraph>(*nfa)}, Isa::Auto);
        m_walker = m_method->walker();
    }
}

const std::vector<PatternId>& FramePatterns::in(Offset begin, Offset end)
{
    if (!m_walker)
        return m_found;
    m_found.clear();
    std::vector<Hit> hits;
    const auto keep = [&] {
        for (const Hit& hit : hits)
            m_found.push_back(hit.pattern);
        sortUnique(m_found);
    };
    Config config = m_method->start();
    Chunk{m_text, begin, end, 64 * kKiB, m_buffer, m_control, 0}.forEachBlock([&](Bytes block, Offset at) {
        hits.clear();
        if (m_goal == Goal::Search)
            m_walker->list(config, block, at, hits);
        else
            m_walker->advance(config, block);
        keep();
        return true;
    });
    hits.clear();
    appendHits(m_walker->accepted(config), After::End, end, hits);
    keep();
    return m_found;
}

} // namespace automata
