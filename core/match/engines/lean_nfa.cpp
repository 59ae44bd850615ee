#include "core/match/engines/lean_nfa.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace automata {
namespace {

enum class Side { Front, Back };

bool readsSomething(const Tree& tree, NodeId id)
{
    const Node& node = tree.nodes[id];
    const auto reads = [&](NodeId child) { return readsSomething(tree, child); };
    if (node.kind == Node::Kind::Concat)
        return std::ranges::any_of(node.children, reads);
    if (node.kind == Node::Kind::Union)
        return std::ranges::all_of(node.children, reads);
    return node.kind == Node::Kind::Symbols ||
           (node.kind == Node::Kind::Repeat && node.min > 0 && reads(node.children.front()));
}

/// In a search, x{2,5}y ends wherever x{2}y does, and x*y wherever y does.
void trim(Tree& tree, NodeId id, Side side)
{
    Node& node = tree.nodes[id];
    if (node.kind == Node::Kind::Repeat) {
        node.max = node.min;
    } else if (node.kind == Node::Kind::Union) {
        for (const NodeId child : node.children)
            trim(tree, child, side);
    } else if (node.kind == Node::Kind::Concat) {
        for (std::size_t i = 0; i < node.children.size(); ++i) {
            const NodeId child = node.children[side == Side::Front ? i : node.children.size() - 1 - i];
            trim(tree, child, side);
            if (tree.nodes[child].kind != Node::Kind::Repeat || tree.nodes[child].max > 0)
                break;
        }
    }
}

Language trimmed(const Language& language, Goal goal)
{
    Language result{language.patterns, language.alphabet};
    for (Pattern& pattern : result.patterns) {
        // An empty match has its own rule about the inside of characters, so those patterns stay as they are.
        if ((goal != Goal::Search && goal != Goal::AnyMatch) ||
            !readsSomething(pattern.tree, pattern.tree.root))
            continue;
        trim(pattern.tree, pattern.tree.root, Side::Front);
        if (goal == Goal::AnyMatch)
            trim(pattern.tree, pattern.tree.root, Side::Back);
    }
    return result;
}

/// Merges the successors of a state that only it leads to, on the same label and guard, from the start on.
void sharePrefixes(Draft& draft)
{
    IdVector<StateId, std::uint32_t> entrances(draft.states.size(), 0);
    for (const Draft::State& state : draft.states)
        for (const Draft::Edge& edge : state.edges)
            ++entrances[edge.to];
    std::vector<StateId> pending{kStart};
    while (!pending.empty()) {
        const StateId state = pending.back();
        pending.pop_back();
        std::map<std::pair<LabelId, Guard>, StateId> kept;
        std::erase_if(draft.states[state].edges, [&](const Draft::Edge& edge) {
            if (entrances[edge.to] > 1)
                return false;
            const auto [twin, isFirst] = kept.try_emplace({edge.label, edge.guard}, edge.to);
            if (isFirst) {
                pending.push_back(edge.to);
                return false;
            }
            const Draft::State merged = std::exchange(draft.states[edge.to], {});
            Draft::State& into = draft.states[twin->second];
            into.edges.insert(into.edges.end(), merged.edges.begin(), merged.edges.end());
            into.finals.insert(into.finals.end(), merged.finals.begin(), merged.finals.end());
            return true;
        });
    }
}

} // namespace

std::shared_ptr<const Nfa> leanNfa(const Language& language, Scope scope, const Control& control)
{
    const Language lean = trimmed(language, scope.goal);
    try {
        const Control roomy = control.within({.maxBytes = 384 * kMiB});
        Draft draft = draftOf(lean, NfaKind::Glushkov, roomy);
        sharePrefixes(draft);
        return std::make_shared<const Nfa>(compileForBytes(std::move(draft), lean, scope, roomy));
    } catch (const Halted&) {
        control.check();
    }
    const Control unlimited = control.within({.maxBytes = std::numeric_limits<std::size_t>::max()});
    return std::make_shared<const Nfa>(buildByteNfa(lean, NfaKind::Thompson, scope, unlimited));
}

} // namespace automata
