#include "core/automata/glushkov.h"

#include "core/automata/drawn.h"
#include "core/automata/observed.h"

#include <set>

namespace automata {
namespace {

/// A position, with the assertions between it and the edge of its fragment.
struct Position {
    StateId state{};
    LabelId label{};
    Guard guard = Guard::always();
};

struct Fragment {
    std::vector<Position> first;
    std::vector<Position> last;
    /// Where it matches the empty word.
    Guard empty = Guard::always();
};

void appendGuarded(std::vector<Position>& to, const std::vector<Position>& from, Guard guard)
{
    if (guard == Guard::never())
        return;
    for (const Position& position : from)
        if (const Guard both = position.guard & guard; both != Guard::never())
            to.push_back({position.state, position.label, both});
}

std::vector<StateId> statesOf(const std::vector<Position>& positions)
{
    std::set<StateId> states;
    for (const Position& position : positions)
        states.insert(position.state);
    return {states.begin(), states.end()};
}

class GlushkovBuilder {
public:
    GlushkovBuilder(Draft& draft, const Tree& tree, PatternId pattern, const Control& control,
                    const GlushkovObserver& observe)
        : m_draft(draft), m_tree(tree), m_pattern(pattern), m_control(control), m_observe(observe)
    {
    }

    void run()
    {
        const Fragment whole =
            concat({{}, {Position{kStart}}, Guard::never()}, build(m_tree.root), m_tree.root, Kind::Started);
        for (const Position& position : whole.last)
            m_draft.states[position.state].finals.push_back({m_pattern, position.guard});
    }

private:
    using Kind = GlushkovStep::Kind;

    Fragment build(NodeId id)
    {
        const Node& node = m_tree.nodes[id];
        Fragment result;
        if (node.kind == Node::Kind::Symbols) {
            const Position position{m_draft.addState(Origin{m_pattern, node.span}),
                                    m_draft.labelFor(node.symbols, m_tree.unit)};
            result = {{position}, {position}, Guard::never()};
        } else if (node.kind == Node::Kind::Assert) {
            result.empty = Guard::of(node.assertion);
        } else if (node.kind == Node::Kind::Repeat) {
            result = buildRepeat(id);
        } else if (node.kind == Node::Kind::Concat) {
            for (const NodeId child : node.children)
                result = concat(std::move(result), build(child), id);
        } else if (node.kind == Node::Kind::Union) {
            result.empty = Guard::never();
            for (const NodeId child : node.children) {
                const Fragment branch = build(child);
                appendGuarded(result.first, branch.first, Guard::always());
                appendGuarded(result.last, branch.last, Guard::always());
                result.empty = result.empty | branch.empty;
            }
        }
        if (m_observe)
            m_observe({Kind::Part, id, statesOf(result.first), statesOf(result.last),
                       result.empty != Guard::never()});
        return result;
    }

    /// x{2,4} is read as xx(x(x)?)?, which has linearly many edges where xxx?x? has quadratically many.
    Fragment buildRepeat(NodeId id)
    {
        const Node& node = m_tree.nodes[id];
        const bool loops = node.max == kUnbounded;
        const std::uint32_t copies = loops ? std::max(node.min, 1U) : node.max;
        Fragment chain;
        Fragment shorter{{}, {}, Guard::never()}; // The ways out of the chain before its last copy.
        for (std::uint32_t i = 0; i < copies; ++i) {
            if (i >= node.min) {
                appendGuarded(shorter.last, chain.last, Guard::always());
                shorter.empty = shorter.empty | chain.empty;
            }
            Fragment copy = build(node.children.front());
            if (loops && i + 1 == copies)
                follow(copy.last, copy.first, id, Kind::Looped);
            chain = concat(std::move(chain), std::move(copy), id);
        }
        chain.last.insert(chain.last.end(), shorter.last.begin(), shorter.last.end());
        chain.empty = chain.empty | shorter.empty;
        return chain;
    }

    Fragment concat(Fragment left, Fragment right, NodeId within, Kind kind = Kind::Joined)
    {
        follow(left.last, right.first, within, kind);
        appendGuarded(left.first, right.first, left.empty);
        appendGuarded(right.last, left.last, right.empty);
        return {std::move(left.first), std::move(right.last), left.empty & right.empty};
    }

    void follow(const std::vector<Position>& last, const std::vector<Position>& first, NodeId within,
                Kind kind)
    {
        for (const Position& from : last) {
            m_control.check(0, m_draft.bytes());
            for (const Position& to : first)
                if (const Guard both = from.guard & to.guard; both != Guard::never())
                    m_draft.addEdge(from.state, {to.state, to.label, both});
        }
        if (m_observe && !first.empty() && !last.empty())
            m_observe({kind, within, statesOf(first), statesOf(last)});
    }

    Draft& m_draft;
    const Tree& m_tree;
    PatternId m_pattern;
    const Control& m_control;
    const GlushkovObserver& m_observe;
};

} // namespace

void addGlushkov(Draft& draft, const Tree& tree, PatternId pattern, const Control& control)
{
    addGlushkov(draft, tree, pattern, control, {});
}

void addGlushkov(Draft& draft, const Tree& tree, PatternId pattern, const Control& control,
                 const GlushkovObserver& observe)
{
    if (const auto& drawing = tree.drawing())
        addDrawnWithoutEpsilon(draft, *drawing, pattern, control);
    else
        GlushkovBuilder(draft, tree, pattern, control, observe).run();
}

} // namespace automata
