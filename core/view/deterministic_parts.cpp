#include "core/support/translation.h"
#include "core/view/automaton_parts.h"
#include "core/view/labels.h"

#include <algorithm>

namespace automata {

Deterministic deterministic(const std::shared_ptr<const Dfa>& dfa)
{
    return {dfa->alphabet, dfa->size(), dfa->dead,
            [dfa](StateId state, ClassId symbol) { return dfa->next(state, symbol); },
            [dfa](StateId state) { return dfa->isAccepting(state); }};
}

GraphSource graphOf(const Deterministic& automaton)
{
    GraphSource graph{automaton.states, automaton.dead};
    graph.node = [automaton](StateId state) {
        return Diagram::Node{state, automaton.name(state), state == kStart, automaton.isAccepting(state),
                             state == automaton.dead};
    };
    graph.successors = [automaton](StateId state, std::vector<StateId>& found) {
        for (const ClassId symbol : automaton.alphabet->classes())
            found.push_back(automaton.next(state, symbol));
    };
    graph.edges = [automaton](StateId from, StateId to) {
        std::vector<ClassId> classes;
        for (const ClassId symbol : automaton.alphabet->classes())
            if (automaton.next(from, symbol) == to)
                classes.push_back(symbol);
        return std::vector<Diagram::Edge>{{from, to, classesLabel(*automaton.alphabet, classes)}};
    };
    return graph;
}

Columns transitionColumns(const Deterministic& automaton)
{
    return {automaton.alphabet->size(),
            [alphabet = automaton.alphabet](std::size_t column) {
                return classLabel(*alphabet, static_cast<ClassId>(column));
            },
            [automaton](StateId state, std::size_t column) {
                const StateId to = automaton.next(state, static_cast<ClassId>(column));
                return to == kNoState ? "?" : automaton.name(to);
            }};
}

std::shared_ptr<const Table> tableOf(const Deterministic& automaton, std::vector<Columns> more)
{
    more.insert(more.begin(), transitionColumns(automaton));
    const auto title = [automaton](StateId state) {
        const std::string name = automaton.name(state);
        return markedName(state == automaton.dead ? phrase("dead {}", name) : name, state == kStart,
                          automaton.isAccepting(state));
    };
    return stateTable(automaton.states, title, std::move(more));
}

Trace traceOf(const Deterministic& automaton, std::u32string_view word)
{
    Trace trace;
    StateId state = kStart;
    trace.steps.push_back({{state}, {}, phrase("Start in {}.", automaton.name(state))});
    for (const Symbol symbol : word) {
        const std::string read = symbolLabel(symbol, automaton.alphabet->unit());
        const auto id = automaton.alphabet->classOf(symbol);
        const StateId to = id ? automaton.next(state, *id) : kNoState;
        if (to == kNoState) {
            trace.verdict = id ? WordVerdict::Unknown : WordVerdict::Rejected;
            trace.steps.resize(word.size() + 1, {{},
                                                 {},
                                                 id ? phrase("{} leads out of the part that was built.", read)
                                                    : phrase("{} is not in the alphabet.", read)});
            return trace;
        }
        trace.steps.push_back({{to},
                               {{state, to}},
                               to == automaton.dead ? phrase("{} leads from {} to {}, the dead state.", read,
                                                             automaton.name(state), automaton.name(to))
                                                    : phrase("{} leads from {} to {}.", read,
                                                             automaton.name(state), automaton.name(to))});
        state = to;
    }
    trace.verdict = automaton.isAccepting(state) ? WordVerdict::Accepted : WordVerdict::Rejected;
    return trace;
}

std::optional<std::u32string> shortestWordTo(const Deterministic& automaton, StateId target,
                                             const Control& control)
{
    const Alphabet& alphabet = *automaton.alphabet;
    IdVector<StateId, StateId> parent(std::size_t{raw(target)} + 1, kNoState);
    for (const StateId from : IdRange<StateId>(raw(target))) {
        if (raw(from) % 256 == 0)
            control.check();
        for (const ClassId symbol : alphabet.classes())
            if (const StateId to = automaton.next(from, symbol);
                to > from && to <= target && parent[to] == kNoState)
                parent[to] = from;
        if (parent[target] != kNoState)
            break;
    }
    std::u32string word;
    for (StateId state = target; state != kStart; state = parent[state]) {
        if (parent[state] == kNoState)
            return std::nullopt;
        for (const ClassId symbol : alphabet.classes()) {
            if (automaton.next(parent[state], symbol) == state) {
                word += alphabet.example(symbol);
                break;
            }
        }
    }
    std::ranges::reverse(word);
    return word;
}

} // namespace automata
