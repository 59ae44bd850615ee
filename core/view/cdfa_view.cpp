#include "core/view/cdfa_view.h"

#include "core/automata/subsets.h"
#include "core/cdfa/runner.h"
#include "core/support/sort_unique.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace automata {
namespace {

/// The classes on which the table of the minimal set leads from an NFA state to each other one.
std::map<StateId, std::vector<ClassId>> tabledTargets(const Partition& partition, StateId from)
{
    std::map<StateId, std::vector<ClassId>> targets;
    std::vector<Move> moves;
    for (const ClassId symbol : partition.nfa->alphabet->classes()) {
        partition.minimal->movesOf(partition.placeOf[from], symbol, moves);
        for (const Move move : moves)
            targets[partition.nfaState(move)].push_back(symbol);
    }
    return targets;
}

class CdfaStageView final : public StageView {
public:
    CdfaStageView(CdfaScene scene, const CdfaViewOptions& options)
        : m_scene(std::move(scene)), m_options(options), m_partition(*m_scene.partition),
          m_nfa(*m_partition.nfa)
    {
    }

    std::string summary() const override
    {
        const std::size_t colours = m_partition.colouring.colours;
        const std::size_t count = m_scene.set->cdfas.size();
        if (colours == 1)
            return translated(
                "No two states conflict, so one c-DFA holds them all and nothing explodes. It is always in "
                "the most specific active state, which inherits the transitions of the others.");
        if (count == 1)
            return phrase("All {} c-DFAs are combined into one, which is the minimal DFA. The graph shows "
                          "the NFA, and the table the DFA's states.",
                          colours);
        const std::size_t bound = m_partition.colouring.lowerBound;
        const std::size_t conflicts = m_partition.relation.conflictCount;
        const std::string pairs = counted(conflicts, "conflicting pair");
        const std::string least =
            bound == colours ? translated("fewer cannot do") : phrase("at least {} are needed", bound);
        std::string text =
            conflicts == 1 ? phrase("{} of states is kept apart in {} c-DFAs ({}).", pairs, colours, least)
                           : phrase("{} of states are kept apart in {} c-DFAs ({}).", pairs, colours, least);
        if (count < colours)
            text += " " + phrase("They are combined into {}, whose states are tuples.", count);
        if (!m_partition.relation.undecided.empty())
            text += " " + translated("Pairs too hard to decide count as conflicts.");
        return text + " " +
               translated("Each c-DFA has one active state. Dashed edges, and ↗ in the table, are global "
                          "transitions into another c-DFA.");
    }

    Diagram diagram(const DiagramOptions& options, const Control& control) const override
    {
        // The patterns fan out from the start in one column, which must fit the height.
        DiagramOptions fitted = options;
        if (options.focus == kStart && m_nfa.edges[kStart].size() > 6)
            fitted.neighbours = std::min<std::size_t>(options.neighbours, 7);
        Diagram diagram = diagramOf(graph(), fitted, control);
        std::map<CdfaId, std::size_t> clusters;
        for (Diagram::Node& node : diagram.nodes) {
            if (const auto home = m_scene.homeOf(node.state)) {
                const auto [cluster, isNew] = clusters.try_emplace(*home, clusters.size());
                if (isNew)
                    diagram.clusters.push_back(cdfaTitle(*home));
                node.group = raw(*home);
                node.cluster = cluster->second;
            }
        }
        for (Diagram::Edge& edge : diagram.edges)
            if (const auto home = m_scene.homeOf(edge.from); home && home != m_scene.homeOf(edge.to))
                edge.style = EdgeStyle::Dashed;
        return diagram;
    }

    std::shared_ptr<const Table> table() const override { return cdfaTable(m_scene, m_options.table); }

    Explanation explain(StateId state, const Control&) const override
    {
        const Move place = m_partition.placeOf[state];
        Explanation result{phrase("State {}", m_scene.describe(state))};
        if (const auto home = m_scene.homeOf(state); !home)
            result.lines.push_back(
                translated("Always active. Each c-DFA has a copy of it, with the lowest priority."));
        else if (m_scene.isMinimal())
            result.lines.push_back(phrase("In {}, with priority {}.", cdfaTitle(*home), raw(place.state)));
        else
            result.lines.push_back(phrase("A part of the states of {}.", cdfaTitle(*home)));

        StateSet rivals;
        m_partition.relation.conflicts.forEach(state, [&](StateId other) { rivals.push_back(other); });
        result.lines.push_back(rivals.empty() ? translated("It conflicts with no state.")
                                              : phrase("It conflicts with {}.", stateSetLabel(rivals)));
        if (const auto above = m_partition.relation.convolvesTo[state]; !above.empty())
            result.lines.push_back(
                phrase("It convolves to {}: it is never active alone.", stateSetLabel(above)));
        if (const StateId parent = m_partition.inheritsFrom[state]; parent != kNoState)
            result.lines.push_back(
                phrase("It inherits the transitions and accepted patterns of {}.", raw(parent)));
        result.lines.push_back(
            acceptanceLine(*m_scene.language, m_partition.minimal->cdfas[place.cdfa].accepts[place.state]));
        return result;
    }

    std::vector<Origin> spans(StateId state) const override { return originsOf(m_nfa, std::array{state}); }
    std::vector<StateId> madeFrom(StateId state) const override { return {state}; }

    /// The c-DFAs give the active states and the verdict; the NFA only tells which of its edges led there.
    Trace trace(std::u32string_view word, const Control& control) const override
    {
        Trace trace = traceOf(m_nfa, word, control);
        CdfaRunner runner(*m_scene.set);
        std::vector<StateId> now = m_scene.set->start;
        std::vector<StateId> next(now.size());
        showConfig(trace.steps.front(), now, std::nullopt);
        for (std::size_t i = 0; i < word.size(); ++i) {
            control.check();
            const auto symbol = m_nfa.alphabet->classOf(word[i]);
            if (!symbol)
                return trace;
            runner.step(now.data(), *symbol, next.data());
            now.swap(next);
            showConfig(trace.steps[i + 1], now, symbolLabel(word[i], m_nfa.alphabet->unit()));
        }
        const bool accepted = countAccepted(runner.accepted(now.data()), After::End) > 0;
        trace.verdict = accepted ? WordVerdict::Accepted : WordVerdict::Rejected;
        return trace;
    }

private:
    [[nodiscard]] GraphSource graph() const
    {
        const GraphSource plain = graphOf(m_partition.nfa);
        GraphSource graph = plain;
        if (!m_options.inherited)
            return graph;
        graph.node = [this, plain](StateId state) {
            const Move place = m_partition.placeOf[state];
            Diagram::Node node = plain.node(state);
            node.accepting =
                countAccepted(m_partition.minimal->cdfas[place.cdfa].accepts[place.state], After::End) > 0;
            return node;
        };
        graph.successors = [this, plain](StateId from, std::vector<StateId>& found) {
            if (!m_scene.homeOf(from))
                return plain.successors(from, found);
            for (const auto& [to, classes] : tabledTargets(m_partition, from))
                found.push_back(to);
        };
        graph.edges = [this, plain](StateId from, StateId to) -> std::vector<Diagram::Edge> {
            if (!m_scene.homeOf(from))
                return plain.edges(from, to);
            return {{from, to, classesLabel(*m_nfa.alphabet, tabledTargets(m_partition, from)[to])}};
        };
        return graph;
    }

    /// `read` is the symbol that led to the configuration; the first has none.
    void showConfig(Trace::Step& step, const std::vector<StateId>& config,
                    const std::optional<std::string>& read) const
    {
        constexpr std::size_t kMostNamed = 8;
        StateSet active;
        std::string names;
        for (const CdfaId id : m_scene.set->cdfas.ids()) {
            const auto members = m_scene.set->cdfas[id].members[config[raw(id)]];
            active.insert(active.end(), members.begin(), members.end());
            if (raw(id) <= kMostNamed)
                names += (names.empty() ? "" : " | ") +
                         (raw(id) < kMostNamed ? m_scene.nameOf({id, config[raw(id)]}) : "…");
        }
        sortUnique(active);
        // A state of the minimal DFA stands for several sets, so there the NFA's own set is the true one.
        if (m_scene.set->rest != CdfaSet::Rest::Ordinary)
            step.active = std::move(active);
        std::erase_if(step.taken,
                      [&](Link link) { return !std::ranges::binary_search(step.active, link.second); });
        if (config.size() > 1)
            step.note = read ? phrase("{} leads to {}: one state for each c-DFA.", *read, names)
                             : phrase("Start in {}: one state for each c-DFA.", names);
        else
            step.note = read ? phrase("{} leads to {}.", *read, names) : phrase("Start in {}.", names);
    }

    CdfaScene m_scene;
    CdfaViewOptions m_options;
    const Partition& m_partition;
    const Nfa& m_nfa;
};

} // namespace

std::optional<CdfaId> CdfaScene::homeOf(StateId state) const
{
    const Move place = partition->placeOf[state];
    if (place.state == kResting)
        return std::nullopt;
    if (!isMinimal())
        for (const CdfaId id : set->cdfas.ids())
            if (std::ranges::binary_search(set->cdfas[id].parts, place.cdfa))
                return id;
    return place.cdfa;
}

std::string CdfaScene::nameOf(Move state) const
{
    if (set->rest == CdfaSet::Rest::Ordinary)
        return subscripted("d", raw(state.state));
    const auto members = set->cdfas[state.cdfa].members[state.state];
    if (members.size() <= 1)
        return members.empty() ? "–" : std::to_string(raw(members.front()));
    const std::string list = stateSetLabel(members, 6);
    return list.back() == '}' ? "(" + list.substr(1, list.size() - 2) + ")" : list;
}

std::string CdfaScene::describe(StateId state) const
{
    const auto& origin = partition->nfa->origins[state];
    const std::string text = origin ? originText(*language, *origin) : "";
    return text.empty() ? std::to_string(raw(state)) : fmt::format("{} ({})", raw(state), text);
}

std::string cdfaTitle(CdfaId id)
{
    return fmt::format("c-DFA {}", raw(id) + 1);
}

std::shared_ptr<const StageView> cdfaView(const CdfaScene& scene, const CdfaViewOptions& options)
{
    return std::make_shared<CdfaStageView>(scene, options);
}

std::shared_ptr<const StageView> cdfaView(const Analysis& analysis)
{
    return cdfaView(CdfaScene::of(analysis), {});
}

} // namespace automata
