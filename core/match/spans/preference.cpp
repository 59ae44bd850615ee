#include "core/match/spans/preference.h"

#include "core/automata/drawn.h"
#include "core/automata/lower.h"

#include <algorithm>

namespace automata::spans {
namespace {

Offset bytesOf(Symbol symbol, Unit unit)
{
    return unit == Unit::Byte || symbol < 0x80 ? 1 : symbol < 0x800 ? 2 : symbol < 0x10000 ? 3 : 4;
}

Lengths lengthsOfNode(const Node& node, Unit unit, const IdVector<NodeId, Lengths>& known)
{
    switch (node.kind) {
    case Node::Kind::Empty:
    case Node::Kind::Assert: return {};
    case Node::Kind::Automaton: return {0, std::nullopt};
    case Node::Kind::Symbols:
        if (node.symbols.empty())
            return {1, 1};
        return {bytesOf(node.symbols.first(), unit), bytesOf(node.symbols.ranges().back().last, unit)};
    case Node::Kind::Repeat: {
        const Lengths& once = known[node.children.front()];
        const bool bounded = once.most && node.max != kUnbounded;
        return {once.least * node.min, bounded ? std::optional(*once.most * node.max) : std::nullopt};
    }
    case Node::Kind::Concat:
    case Node::Kind::Union: break;
    }
    const bool adds = node.kind == Node::Kind::Concat;
    Lengths all;
    for (const NodeId& child : node.children) {
        const Lengths& part = known[child];
        const bool isFirst = &child == &node.children.front();
        all.least = adds || isFirst ? all.least + part.least : std::min(all.least, part.least);
        if (all.most && part.most)
            all.most = adds ? *all.most + *part.most : std::max(*all.most, *part.most);
        else
            all.most.reset();
    }
    return all;
}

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

} // namespace

IdVector<NodeId, Lengths> lengthsOf(const Tree& tree)
{
    IdVector<NodeId, Lengths> lengths;
    for (const Node& node : tree.nodes)
        lengths.push_back(lengthsOfNode(node, tree.unit, lengths));
    return lengths;
}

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

} // namespace automata::spans
