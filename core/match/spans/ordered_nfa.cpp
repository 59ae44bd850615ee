#include "core/match/spans/ordered_nfa.h"

#include "core/automata/drawn.h"
#include "core/automata/lower.h"
#include "core/match/spans/lengths.h"

#include <algorithm>

namespace automata {
namespace {

/// build() works from the end: it is given the state that follows a node, and returns the one that enters it.
class PreferenceBuilder {
public:
    PreferenceBuilder(Draft& draft, const Tree& tree, PatternId pattern, const Control& control)
        : m_draft(draft), m_tree(tree), m_pattern(pattern), m_control(control), m_lengths(lengthsOf(tree))
    {
    }

    void add()
    {
        StateId entry = newState();
        if (const auto& drawing = m_tree.drawing()) {
            addDrawn(m_draft, *drawing, m_pattern, entry);
        } else {
            m_draft.states[entry].finals.push_back({m_pattern});
            entry = build(m_tree.root, entry);
        }
        const bool mayCutCharacter = m_tree.unit == Unit::Character && isNullable(m_tree.root);
        m_draft.addEdge(kStart,
                        {entry, kEpsilon, mayCutCharacter ? Guard::betweenCharacters() : Guard::always()});
    }

private:
    [[nodiscard]] bool isNullable(NodeId id) const { return m_lengths[id].least == 0; }
    StateId newState() { return m_draft.addState(Origin{m_pattern, {}}); }

    StateId before(const Draft::Edge& edge)
    {
        const StateId state = newState();
        m_draft.addEdge(state, edge);
        return state;
    }

    StateId build(NodeId id, StateId next)
    {
        m_control.check(0, m_draft.bytes());
        const Node& node = m_tree.nodes[id];
        switch (node.kind) {
        case Node::Kind::Symbols: return before({next, m_draft.labelFor(node.symbols, m_tree.unit)});
        case Node::Kind::Assert: return before({next, kEpsilon, Guard::of(node.assertion)});
        case Node::Kind::Repeat: return buildRepeat(node, next);
        case Node::Kind::Union: {
            if (const std::optional<SymbolSet> symbols = oneSymbolOf(node))
                return before({next, m_draft.labelFor(*symbols, m_tree.unit)});
            const StateId fork = newState();
            for (const NodeId child : node.children)
                m_draft.addEdge(fork, {build(child, next)});
            return fork;
        }
        case Node::Kind::Concat:
            for (std::size_t i = node.children.size(); i-- > 0;)
                next = build(node.children[i], next);
            break;
        case Node::Kind::Empty:
        case Node::Kind::Automaton: break;
        }
        return next;
    }

    /// Among alternatives that are each one symbol, as in `a|b`, the order does not matter.
    [[nodiscard]] std::optional<SymbolSet> oneSymbolOf(const Node& alternatives) const
    {
        std::vector<SymbolRange> ranges;
        for (const NodeId child : alternatives.children) {
            if (m_tree.nodes[child].kind != Node::Kind::Symbols)
                return std::nullopt;
            std::ranges::copy(m_tree.nodes[child].symbols.ranges(), std::back_inserter(ranges));
        }
        return SymbolSet(std::move(ranges));
    }

    StateId choose(StateId fork, const Node& repeat, StateId again, StateId leave)
    {
        m_draft.addEdge(fork, {repeat.greedy ? again : leave});
        m_draft.addEdge(fork, {repeat.greedy ? leave : again});
        return fork;
    }

    StateId buildRepeat(const Node& node, StateId next)
    {
        const NodeId child = node.children.front();
        std::uint32_t copies = node.min;
        StateId entry = next;
        if (node.max == kUnbounded) {
            const StateId loop = newState();
            entry = build(child, loop);
            choose(loop, node, entry, next);
            if (copies > 0)
                --copies;
            else // If x can be empty, x* is (x+)?, so that an empty round may leave the loop.
                entry = isNullable(child) ? choose(newState(), node, entry, next) : loop;
        } else {
            for (std::uint32_t i = node.min; i < node.max; ++i) {
                const StateId again = build(child, entry);
                entry = choose(newState(), node, again, next);
            }
        }
        for (; copies > 0; --copies)
            entry = build(child, entry);
        return entry;
    }

    Draft& m_draft;
    const Tree& m_tree;
    PatternId m_pattern;
    const Control& m_control;
    IdVector<NodeId, Lengths> m_lengths;
};

Draft preferenceDraft(const Language& language, const Control& control)
{
    Draft draft;
    for (const PatternId id : language.patterns.ids())
        PreferenceBuilder(draft, language.patterns[id].tree, id, control).add();
    if (language.alphabet)
        for (Draft::Label& label : draft.labels)
            label.symbols = label.symbols & *language.alphabet;
    return lowerToBytes(draft, control);
}

} // namespace

OrderedNfa::OrderedNfa(const Language& language, Framing frames, const Control& control) : framing(frames)
{
    const Draft draft = preferenceDraft(language, control);
    draftStates = draft.states.size();
    nfa = compile(draft, {Goal::Search, framing}, Unit::Byte, SymbolSet::all(Unit::Byte), control, kStart,
                  &sources);
    for (const Pattern& pattern : language.patterns)
        m_prefersLongest.push_back(pattern.tree.drawing() != nullptr);
    for (const LabelId label : nfa.labels.ids()) {
        control.check();
        std::bitset<256>& bytes = m_bytes.emplace_back();
        for (const ClassId symbol : nfa.labels[label])
            for (const SymbolRange& range : nfa.alphabet->symbols(symbol).ranges())
                for (Symbol byte = range.first; byte <= range.last; ++byte)
                    bytes.set(byte);
    }
    for (const Nfa::Edge& edge : nfa.edges[kStart])
        for (std::size_t byte = 0; byte < idleAfter.size(); ++byte)
            if (bytesOf(edge.label)[byte])
                idleAfter[byte] = edge.to;
}

} // namespace automata
