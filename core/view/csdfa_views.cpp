#include "core/view/csdfa_views.h"

#include "core/csdfa/search_list.h"
#include "core/support/sort_unique.h"
#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"
#include "core/view/row_picture.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace automata {
namespace {

/// The graph without the transitions to kNoState, which here are absent and not unbuilt.
GraphSource withoutAbsentEdges(GraphSource graph)
{
    graph.successors = [all = graph.successors](StateId state, std::vector<StateId>& found) {
        all(state, found);
        std::erase(found, kNoState);
    };
    return graph;
}

Columns columnsWithGaps(const Deterministic& automaton, const std::string& gap)
{
    Columns columns = transitionColumns(automaton);
    columns.cell = [automaton, gap](StateId state, std::size_t column) {
        const StateId to = automaton.next(state, static_cast<ClassId>(column));
        return to == kNoState ? gap : automaton.name(to);
    };
    return columns;
}

/// The shortest word to a state of an automaton over bytes, in the language's unit, if it is one there.
std::optional<std::u32string> wordInUnit(const Deterministic& automaton, StateId state, Unit unit,
                                         const Control& control)
{
    auto bytes = shortestWordTo(automaton, state, control);
    if (!bytes || unit == Unit::Byte)
        return bytes;
    const std::string text = textOf(*bytes, Unit::Byte);
    return isValidUtf8(text) ? std::optional(fromUtf8(text)) : std::nullopt;
}

class DeltaView final : public StageView {
public:
    DeltaView(std::shared_ptr<const Language> language, std::shared_ptr<const DeltaStage> stage)
        : m_language(std::move(language)), m_stage(std::move(stage)),
          m_whole(deterministic(std::shared_ptr<const Dfa>(m_stage, &m_stage->dfa))), m_stored(m_whole)
    {
        m_stored.dead.reset();
        m_stored.next = [held = m_stage](StateId state, ClassId id) {
            const auto byte = static_cast<std::uint8_t>(held->dfa.alphabet->symbols(id).first());
            return held->delta.stored(state).has(byte) ? held->dfa.next(state, id) : kNoState;
        };
    }

    [[nodiscard]] std::string summary() const override
    {
        return phrase("The δFA is the minimal DFA that searches bytes, whether or not Search is on. A state "
                      "stores only the transitions that differ from a state before it: {} of {}. Only those "
                      "are drawn; a dot in the table is inherited.",
                      withCommas(m_stage->delta.transitionCount()), withCommas(256 * m_stage->delta.size()));
    }

    [[nodiscard]] Diagram diagram(const DiagramOptions& options, const Control& control) const override
    {
        return diagramOf(withoutAbsentEdges(graphOf(m_stored)), options, control);
    }

    [[nodiscard]] std::shared_ptr<const Table> table() const override
    {
        const auto title = [automaton = m_whole](StateId state) {
            return markedName(automaton.name(state), state == kStart, automaton.isAccepting(state));
        };
        return stateTable(m_whole.states, title, {columnsWithGaps(m_stored, "·")});
    }

    [[nodiscard]] Explanation explain(StateId state, const Control& control) const override
    {
        return {
            phrase("State {}", raw(state)),
            {acceptanceLine(*m_language, m_stage->dfa.accepts[state]), rowPicture(*m_stage, state).summary},
            wordInUnit(m_whole, state, m_language->unit(), control)};
    }

    [[nodiscard]] Trace trace(std::u32string_view word, const Control& control) const override
    {
        Trace trace{{{{kStart}, {}, translated("Start in 0, with its whole row in the local table.")}}};
        StateId state = kStart;
        ByteRow local = m_stage->delta.row(state);
        for (const Symbol& symbol : word) {
            control.check();
            Trace::Step step;
            std::size_t written = 0;
            for (const char byte : textOf({&symbol, 1}, m_language->unit())) {
                step.taken.emplace_back(state, local[static_cast<std::uint8_t>(byte)]);
                if (std::exchange(state, step.taken.back().second) != step.taken.back().second) {
                    m_stage->delta.enter(state, local);
                    written += m_stage->delta.stored(state).count();
                }
            }
            step.active = {state};
            step.note = phrase("{} leads to {}, which overwrites {} of the local table.",
                               symbolLabel(symbol, m_language->unit()), raw(state),
                               counted(written, "entry", "entries"));
            trace.steps.push_back(std::move(step));
        }
        trace.verdict = m_whole.isAccepting(state) ? WordVerdict::Accepted : WordVerdict::Rejected;
        return trace;
    }

private:
    std::shared_ptr<const Language> m_language;
    std::shared_ptr<const DeltaStage> m_stage;
    Deterministic m_whole;
    Deterministic m_stored;
};

class CsdfaView final : public StageView {
public:
    CsdfaView(std::shared_ptr<const Language> language, std::shared_ptr<const CsdfaStage> stage)
        : m_language(std::move(language)), m_stage(std::move(stage)),
          m_automaton(deterministic(std::shared_ptr<const Dfa>(m_stage, &m_stage->failureless.dfa)))
    {
        m_automaton.isAccepting = [held = m_stage](StateId state) {
            return !held->failureless.dfa.accepts[state].empty();
        };
    }

    [[nodiscard]] std::string summary() const override
    {
        return translated(
            "The CSDFA merges the segments of all patterns, and always searches bytes, whether or not Search "
            "is on. A search begins at every position and ends where it has no edge. An accepting state ends "
            "a segment, and sends a new search from the start to look for the pattern's next one.");
    }

    [[nodiscard]] Diagram diagram(const DiagramOptions& options, const Control& control) const override
    {
        const GraphSource graph = graphOf(m_automaton);
        Diagram drawn = diagramOf(m_stage->csdfa ? withoutAbsentEdges(graph) : graph, options, control);
        for (Diagram::Node& node : drawn.nodes) {
            node.initial = raw(node.state) < m_stage->failureless.roots;
            if (const auto ends = m_stage->failureless.dfa.accepts[node.state]; !ends.empty())
                node.group = raw(ends.front().pattern);
        }
        return drawn;
    }

    [[nodiscard]] std::shared_ptr<const Table> table() const override
    {
        const auto title = [automaton = m_automaton, roots = m_stage->failureless.roots](StateId state) {
            return markedName(automaton.name(state), raw(state) < roots, automaton.isAccepting(state));
        };
        const auto ends = [held = m_stage](StateId state) {
            const auto accepts = held->failureless.dfa.accepts[state];
            return accepts.empty() ? ""
                                   : segmentName(*held, segmentOf(accepts.front().pattern)) +
                                         (accepts.size() > 1 ? ", …" : "");
        };
        return stateTable(
            m_automaton.states, title,
            {oneColumn(translated("Ends"), ends), columnsWithGaps(m_automaton, m_stage->csdfa ? "–" : "?")});
    }

    [[nodiscard]] Explanation explain(StateId state, const Control& control) const override
    {
        constexpr std::size_t kMostNamed = 4;
        Explanation explanation{phrase("State {}", raw(state))};
        if (raw(state) < m_stage->failureless.roots)
            explanation.lines.push_back(
                state == kStart ? translated("Searches begin here.")
                                : translated("Searches begin here after certain bytes, for an assertion."));
        const auto ends = m_stage->failureless.dfa.accepts[state];
        for (const Accept& accept : ends.first(std::min(ends.size(), kMostNamed)))
            explanation.lines.push_back(endingLine(segmentOf(accept.pattern)));
        if (ends.size() > kMostNamed)
            explanation.lines.push_back(phrase("It ends {} more.", ends.size() - kMostNamed));
        if (const std::size_t inside = m_stage->failureless.underWay[state].size();
            ends.empty() && inside > 0)
            explanation.lines.push_back(
                phrase("It is part of the way through {}.", counted(inside, "segment")));
        if (m_stage->csdfa)
            explanation.lines.push_back(rowPicture(m_stage->csdfa->table(), state).summary);
        explanation.word = wordInUnit(m_automaton, state, m_language->unit(), control);
        return explanation;
    }

    [[nodiscard]] std::vector<Origin> spans(StateId state) const override
    {
        const auto segments = m_stage->failureless.underWay[state];
        std::vector<Origin> origins;
        const SegmentStep* step = m_stage->segmentation.steps.data();
        for (const Cut& cut : m_stage->segmentation.cuts) {
            for (const Piece& piece : cut.pieces) {
                if (std::binary_search(segments.begin(), segments.end(), step->segment))
                    origins.push_back({step->pattern, piece.span});
                ++step;
            }
        }
        return origins;
    }

    [[nodiscard]] Trace trace(std::u32string_view word, const Control& control) const override
    {
        if (!m_stage->csdfa)
            return {{word.size() + 1,
                     {{}, {}, translated("The automaton stopped at its budget, so it cannot search.")}},
                    WordVerdict::Unknown};
        const std::string text = textOf(word, m_language->unit());
        SearchList list(*m_stage->csdfa);
        Trace trace;
        std::vector<Link> taken;
        for (std::size_t at = 0; at <= text.size(); ++at) {
            control.check();
            const auto byte = static_cast<std::uint8_t>(text[at]);
            const After next = at == text.size()                       ? After::End
                               : byte == '\n' && at + 1 == text.size() ? After::FinalNewline
                                                                       : afterOf(byte, Unit::Byte);
            list.begin();
            const std::vector<PatternId>& ended = list.handOver(next);
            trace.verdict = ended.empty() ? WordVerdict::Rejected : WordVerdict::Accepted;
            if (next != After::Inside || m_language->unit() == Unit::Byte)
                trace.steps.push_back(stepOf(list, ended, std::exchange(taken, {})));
            for (const SearchState& search : list.searches)
                taken.emplace_back(search.state, m_stage->csdfa->table().next(search.state, byte));
            list.move(byte);
        }
        return trace;
    }

private:
    static std::string segmentName(const CsdfaStage& stage, SegmentId segment)
    {
        const std::string& text = stage.segmentation.segments.patterns[static_cast<PatternId>(segment)].text;
        return text.empty() ? subscripted("s", raw(segment)) : printable(text, 24);
    }

    [[nodiscard]] std::string endingLine(SegmentId segment) const
    {
        const auto& steps = m_stage->segmentation.steps;
        const auto uses = static_cast<std::size_t>(std::ranges::count(steps, segment, &SegmentStep::segment));
        const PatternId first = std::ranges::find(steps, segment, &SegmentStep::segment)->pattern;
        const std::string name = segmentName(*m_stage, segment);
        return uses > 1 ? phrase("It ends the segment {}, which pattern {} uses; {} pieces share it.", name,
                                 raw(first), withCommas(uses))
                        : phrase("It ends the segment {}, which pattern {} uses.", name, raw(first));
    }

    [[nodiscard]] Trace::Step stepOf(const SearchList& list, const std::vector<PatternId>& ended,
                                     std::vector<Link> taken) const
    {
        constexpr std::size_t kMostListed = 3;
        Trace::Step step{{}, std::move(taken)};
        std::erase_if(step.taken, [](const Link& link) { return link.second == kNoState; });
        sortUnique(step.taken);
        if (!ended.empty())
            step.note = phrase("A match of pattern {} ends here.", raw(ended.front())) + " ";
        step.note += counted(list.searches.size(), "search", "searches");
        for (const SearchState& search : list.searches) {
            if (step.active.size() < kMostListed)
                step.note += (step.active.empty() ? ": " : "; ") + searchText(search);
            step.active.push_back(search.state);
        }
        step.note += list.searches.size() > kMostListed ? "; …" : ".";
        sortUnique(step.active);
        return step;
    }

    [[nodiscard]] std::string searchText(const SearchState& search) const
    {
        if (search.step == kNoStep)
            return phrase("in {} for any first segment", raw(search.state));
        const SegmentStep& step = m_stage->segmentation.steps[search.step];
        const std::string name = segmentName(*m_stage, step.segment);
        return step.max > 1
                   ? phrase("in {} for {} no. {} of pattern {}", raw(search.state), name, search.round + 1,
                            raw(step.pattern))
                   : phrase("in {} for {} of pattern {}", raw(search.state), name, raw(step.pattern));
    }

    std::shared_ptr<const Language> m_language;
    std::shared_ptr<const CsdfaStage> m_stage;
    Deterministic m_automaton;
};

} // namespace

std::string countLabel(const SegmentStep& step)
{
    if (step.max == 1)
        return {};
    if (step.max == kUnbounded)
        return fmt::format("×{}+", step.min);
    return step.min == step.max ? fmt::format("×{}", step.min) : fmt::format("×{}–{}", step.min, step.max);
}

std::shared_ptr<const StageView> deltaView(const Analysis& analysis)
{
    return std::make_shared<DeltaView>(analysis.language, analysis.delta);
}

std::shared_ptr<const StageView> csdfaView(std::shared_ptr<const Language> language,
                                           std::shared_ptr<const CsdfaStage> stage)
{
    return std::make_shared<CsdfaView>(std::move(language), std::move(stage));
}

std::shared_ptr<const StageView> csdfaView(const Analysis& analysis)
{
    return csdfaView(analysis.language, analysis.csdfa);
}

} // namespace automata
