#include "core/automata/thompson.h"

#include "core/automata/drawn.h"
#include "core/automata/observed.h"

namespace automata {
namespace {

/// build() extends a state that has no edges yet, never leads back into it, and returns another such state.
class ThompsonBuilder {
public:
    ThompsonBuilder(Draft& draft, const Tree& tree, PatternId pattern, const Control& control,
                    const ThompsonObserver& observe)
        : m_draft(draft), m_tree(tree), m_pattern(pattern), m_control(control), m_observe(observe)
    {
    }

    StateId build(NodeId id, StateId from)
    {
        return report({ThompsonStep::Kind::Finished, id, from, buildNode(id, from)});
    }

private:
    StateId report(const ThompsonStep& step)
    {
        if (m_observe)
            m_observe(step);
        return step.to;
    }

    StateId buildNode(NodeId id, StateId from)
    {
        m_control.check(0, m_draft.bytes());
        const Node& node = m_tree.nodes[id];
        switch (node.kind) {
        case Node::Kind::Symbols: return extend(node, from, m_draft.labelFor(node.symbols, m_tree.unit));
        case Node::Kind::Assert: return extend(node, from, kEpsilon, Guard::of(node.assertion));
        case Node::Kind::Union: return buildUnion(id, from);
        case Node::Kind::Repeat: return buildRepeat(id, from);
        case Node::Kind::Concat:
            for (const NodeId child : node.children)
                from = build(child, from);
            return from;
        case Node::Kind::Empty:
        case Node::Kind::Automaton: break;
        }
        return extend(node, from);
    }

    StateId stateFor(const Node& node) { return m_draft.addState(Origin{m_pattern, node.span}); }

    StateId extend(const Node& node, StateId from, LabelId label = kEpsilon, Guard guard = Guard::always())
    {
        const StateId to = stateFor(node);
        m_draft.addEdge(from, {to, label, guard});
        return to;
    }

    StateId buildUnion(NodeId id, StateId from)
    {
        const Node& node = m_tree.nodes[id];
        std::vector<StateId> ends;
        ends.reserve(node.children.size());
        for (const NodeId child : node.children)
            ends.push_back(build(child, report({ThompsonStep::Kind::Opened, id, from, extend(node, from)})));
        const StateId join = stateFor(node);
        for (const StateId end : ends)
            m_draft.addEdge(end, {join});
        return join;
    }

    StateId buildRepeat(NodeId id, StateId from)
    {
        const Node& node = m_tree.nodes[id];
        const NodeId child = node.children.front();
        const bool loops = node.max == kUnbounded;
        const std::uint32_t plainCopies = loops && node.min > 0 ? node.min - 1 : node.min;
        for (std::uint32_t i = 0; i < plainCopies; ++i)
            from = build(child, from);
        if (node.min == node.max)
            return node.min == 0 ? extend(node, from) : from;

        // Each fork either enters a copy of the child or leaves the repeat.
        std::vector<std::pair<StateId, StateId>> forks;
        for (std::uint32_t i = 0; i < (loops ? 1 : node.max - node.min); ++i) {
            const StateId entry = stateFor(node);
            if (loops && node.min > 0)
                m_draft.addEdge(from, {entry});
            else
                forks.emplace_back(from, entry);
            from = build(child, report({ThompsonStep::Kind::Opened, id, from, entry}));
            if (loops)
                forks.emplace_back(from, entry);
        }
        const StateId exit = loops ? stateFor(node) : extend(node, from);
        for (const auto& [fork, entry] : forks) {
            m_draft.addEdge(fork, {node.greedy ? entry : exit});
            m_draft.addEdge(fork, {node.greedy ? exit : entry});
        }
        return exit;
    }

    Draft& m_draft;
    const Tree& m_tree;
    PatternId m_pattern;
    const Control& m_control;
    const ThompsonObserver& m_observe;
};

} // namespace

void addThompson(Draft& draft, const Tree& tree, PatternId pattern, StateId from, const Control& control)
{
    addThompson(draft, tree, pattern, from, control, {});
}

void addThompson(Draft& draft, const Tree& tree, PatternId pattern, StateId from, const Control& control,
                 const ThompsonObserver& observe)
{
    if (const auto& drawing = tree.drawing()) {
        addDrawn(draft, *drawing, pattern, from);
        return;
    }
    const StateId end = ThompsonBuilder(draft, tree, pattern, control, observe).build(tree.root, from);
    draft.states[end].finals.push_back({pattern});
}

} // namespace automata
