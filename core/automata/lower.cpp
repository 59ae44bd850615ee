#include "core/automata/lower.h"

namespace automata {
namespace {

/// The minimal acyclic DFA for the UTF-8 forms of a set of characters. Node 0 is the end of the character,
/// the last node is its start, and every step leads to a lower node.
class Utf8Paths {
public:
    struct Step {
        std::size_t node = 0;
        LabelId label{};
        auto operator<=>(const Step&) const = default;
    };

    Utf8Paths(const Draft::Label& label, Draft& lowered) : m_lowered(lowered)
    {
        Branches start;
        if (label.unit == Unit::Byte) {
            start[0].assign(label.symbols.ranges().begin(), label.symbols.ranges().end());
        } else {
            const SymbolSet valid = label.symbols & SymbolSet::all(Unit::Character);
            branch(start, valid & SymbolSet(0, 0x7F), 0, 0x00);
            branch(start, valid & SymbolSet(0x80, 0x7FF), 1, 0xC0);
            branch(start, valid & SymbolSet(0x800, 0xFFFF), 2, 0xE0);
            branch(start, valid & SymbolSet(0x10000, 0x10FFFF), 3, 0xF0);
        }
        nodes.push_back(stepsOf(start));
    }

    std::vector<std::vector<Step>> nodes{{}};

private:
    using Branches = std::map<std::size_t, std::vector<SymbolRange>>;

    /// Adds the first bytes of `values`, whose low bits go in `rest` further bytes.
    void branch(Branches& branches, const SymbolSet& values, unsigned rest, Symbol marker)
    {
        const unsigned shift = 6 * rest;
        std::map<Symbol, std::vector<SymbolRange>> byFirstByte;
        for (const SymbolRange& range : values.ranges()) {
            for (Symbol high = range.first >> shift; high <= range.last >> shift; ++high) {
                const Symbol base = high << shift;
                byFirstByte[marker | high].push_back(
                    {static_cast<Symbol>(std::max(range.first, base) - base),
                     std::min<Symbol>(range.last - base, (1U << shift) - 1)});
            }
        }
        for (auto& [byte, low] : byFirstByte)
            branches[rest == 0 ? 0 : nodeFor(SymbolSet(std::move(low)), rest)].push_back({byte, byte});
    }

    std::size_t nodeFor(const SymbolSet& values, unsigned length)
    {
        if (const auto known = m_known.find({length, values}); known != m_known.end())
            return known->second;
        Branches branches;
        branch(branches, values, length - 1, 0x80);
        nodes.push_back(stepsOf(branches));
        return m_known[{length, values}] = nodes.size() - 1;
    }

    std::vector<Step> stepsOf(const Branches& branches)
    {
        std::vector<Step> steps;
        for (const auto& [node, bytes] : branches)
            steps.push_back({node, m_lowered.labelFor(SymbolSet(bytes), Unit::Byte)});
        return steps;
    }

    Draft& m_lowered;
    std::map<std::pair<unsigned, SymbolSet>, std::size_t> m_known;
};

} // namespace

Draft lowerToBytes(const Draft& draft, const Control& control)
{
    Draft lowered;
    lowered.states.clear();
    for (const Draft::State& state : draft.states)
        lowered.states.push_back({{}, state.finals, state.origin});
    IdVector<LabelId, Utf8Paths> paths;
    for (const Draft::Label& label : draft.labels) {
        control.check();
        paths.emplace_back(label, lowered);
    }

    // The inner nodes 1, 2, ... of one label's paths into one target are consecutive states.
    std::map<std::pair<StateId, LabelId>, std::size_t> firstInner;
    const auto stateOf = [&](const Draft::Edge& edge, std::size_t node) {
        return node == 0 ? edge.to : static_cast<StateId>(firstInner[{edge.to, edge.label}] + node - 1);
    };
    const auto addSteps = [&](StateId from, const Draft::Edge& edge, std::size_t node, Guard guard) {
        for (const Utf8Paths::Step& step : paths[edge.label].nodes[node])
            lowered.addEdge(from, {stateOf(edge, step.node), step.label, guard});
    };
    for (const StateId from : draft.states.ids()) {
        control.check(0, lowered.bytes());
        for (const Draft::Edge& edge : draft.states[from].edges) {
            if (edge.label == kEpsilon) {
                lowered.addEdge(from, edge);
                continue;
            }
            const std::size_t start = paths[edge.label].nodes.size() - 1;
            if (start > 1 && firstInner.try_emplace({edge.to, edge.label}, lowered.states.size()).second)
                for (std::size_t node = 1; node < start; ++node)
                    addSteps(lowered.addState(draft.states[edge.to].origin), edge, node, Guard::always());
            addSteps(from, edge, start, edge.guard);
        }
    }
    return lowered;
}

} // namespace automata
