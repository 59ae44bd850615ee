#include "core/automata/subsets.h"
#include "core/support/translation.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"

#include <algorithm>

namespace automata {
namespace {

constexpr std::size_t kMostInStep = 4096;

bool edgeReads(const Nfa& nfa, const Nfa::Edge& edge, ClassId symbol)
{
    return std::ranges::binary_search(nfa.labels[edge.label], symbol);
}

/// A cell shows only its first few targets, so that a state with very many edges paints as fast as any.
std::string targetsCell(const Nfa& nfa, StateId state, ClassId symbol)
{
    constexpr std::size_t kMostShown = 6;
    std::string text;
    std::size_t count = 0;
    for (const Nfa::Edge& edge : nfa.edges[state]) {
        if (!edgeReads(nfa, edge, symbol))
            continue;
        if (++count > kMostShown)
            return "{" + text + ", …}";
        text += (text.empty() ? "" : ", ") + std::to_string(raw(edge.to));
    }
    return count == 0 ? "∅" : "{" + text + "}";
}

Trace::Step stepInto(const Nfa& nfa, const StateSet& active, std::vector<Link> taken, std::string note)
{
    Trace::Step step{active, std::move(taken), std::move(note)};
    step.active.resize(std::min(active.size(), kMostInStep));
    step.active.shrink_to_fit();
    for (const StateId state : step.active)
        for (const StateId to : nfa.epsilons[state])
            if (step.taken.size() < kMostInStep)
                step.taken.emplace_back(state, to);
    return step;
}

} // namespace

GraphSource graphOf(const std::shared_ptr<const Nfa>& nfa)
{
    GraphSource graph{nfa->size()};
    graph.node = [nfa](StateId state) {
        return Diagram::Node{state, std::to_string(raw(state)), state == kStart, nfa->isAccepting(state)};
    };
    graph.successors = [nfa](StateId state, std::vector<StateId>& found) {
        for (const Nfa::Edge& edge : nfa->edges[state])
            found.push_back(edge.to);
        found.insert(found.end(), nfa->epsilons[state].begin(), nfa->epsilons[state].end());
    };
    graph.edges = [nfa](StateId from, StateId to) {
        const auto epsilons = nfa->epsilons[from];
        std::string label(std::ranges::find(epsilons, to) != epsilons.end() ? kEpsilonLabel : "");
        for (const Nfa::Edge& edge : nfa->edges[from])
            if (edge.to == to)
                label += (label.empty() ? "" : ",") + classesLabel(*nfa->alphabet, nfa->labels[edge.label]);
        return std::vector<Diagram::Edge>{{from, to, label}};
    };
    return graph;
}

Columns transitionColumns(const std::shared_ptr<const Nfa>& nfa)
{
    const std::size_t first = nfa->epsilons.itemCount() > 0 ? 1 : 0;
    return {first + nfa->alphabet->size(),
            [nfa, first](std::size_t column) {
                return column < first ? std::string(kEpsilonLabel)
                                      : classLabel(*nfa->alphabet, static_cast<ClassId>(column - first));
            },
            [nfa, first](StateId state, std::size_t column) {
                return column < first ? stateSetLabel(nfa->epsilons[state], 6)
                                      : targetsCell(*nfa, state, static_cast<ClassId>(column - first));
            }};
}

std::shared_ptr<const Table> tableOf(const std::shared_ptr<const Nfa>& nfa, std::vector<Columns> more)
{
    more.insert(more.begin(), transitionColumns(nfa));
    const auto title = [nfa](StateId state) {
        return markedName(std::to_string(raw(state)), state == kStart, nfa->isAccepting(state));
    };
    return stateTable(nfa->size(), title, std::move(more));
}

Trace traceOf(const Nfa& nfa, std::u32string_view word, const Control& control)
{
    SubsetStepper stepper(nfa);
    StateSet active = stepper.start();
    Trace trace;
    trace.steps.push_back(stepInto(nfa, active, {}, phrase("Start in {}.", stateSetLabel(active))));
    for (const Symbol symbol : word) {
        control.check();
        const std::string read = symbolLabel(symbol, nfa.alphabet->unit());
        const auto id = nfa.alphabet->classOf(symbol);
        if (!id) {
            trace.steps.resize(word.size() + 1, {{}, {}, phrase("{} is not in the alphabet.", read)});
            return trace;
        }
        std::vector<Link> taken;
        for (const StateId state : active)
            for (const Nfa::Edge& edge : nfa.edges[state])
                if (taken.size() < kMostInStep && edgeReads(nfa, edge, *id))
                    taken.emplace_back(state, edge.to);
        StateSet next;
        stepper.step(active, *id, next);
        active = std::move(next);
        trace.steps.push_back(stepInto(nfa, active, std::move(taken),
                                       active.empty()
                                           ? phrase("No state is left after {}.", read)
                                           : phrase("{} leads to {}.", read, stateSetLabel(active))));
    }
    if (countAccepted(stepper.accepts(active), After::End) > 0)
        trace.verdict = WordVerdict::Accepted;
    return trace;
}

} // namespace automata
