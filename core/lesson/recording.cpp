#include "core/lesson/recording.h"

#include "core/support/error.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/view/automaton_parts.h"
#include "core/view/stage_view.h"

#include <algorithm>
#include <set>

namespace automata {
namespace {

constexpr DiagramOptions kWholeGraph{.showDead = true,
                                     .maxEdges = kMostLessonNfaStates * kMostLessonNfaStates};

std::string excessText(LessonSize what, std::size_t count)
{
    switch (what) {
    case LessonSize::PatternParts:
        return phrase("Written out, the pattern has {}, too many to follow step by step.",
                      counted(count, "part"));
    case LessonSize::NfaStates:
        return phrase("The NFA has {}, too many to follow step by step.", counted(count, "state"));
    case LessonSize::DfaStates:
        return phrase("The DFA has {}, too many to follow step by step.", counted(count, "state"));
    case LessonSize::MinimalDfaStates:
        return phrase("The minimal DFA has {}, too many to follow step by step.", counted(count, "state"));
    case LessonSize::AutomatonStates:
        return phrase("The automaton has {}, too many to follow step by step.", counted(count, "state"));
    case LessonSize::TableColumns: break;
    }
    return phrase("The table has {}, too many to follow step by step.", counted(count, "column"));
}

Lesson lessonOf(Algorithm algorithm, const LessonSubject& subject)
{
    switch (algorithm) {
    case Algorithm::Thompson: return thompsonLesson(subject);
    case Algorithm::Glushkov: return glushkovLesson(subject);
    case Algorithm::Closure: return closureLesson(subject);
    case Algorithm::Subsets: return subsetLesson(subject);
    case Algorithm::Minimize: return minimizeLesson(subject);
    case Algorithm::Sfa: return sfaLesson(subject);
    case Algorithm::Colouring: return colouringLesson(subject);
    case Algorithm::Elimination: break;
    }
    return eliminationLesson(subject);
}

} // namespace

Lesson recordLesson(Algorithm algorithm, const Language& language, const AnalysisOptions& options,
                    const Control& control)
{
    try {
        if (language.patterns.empty())
            throw Error(translated("There is no pattern to work on."));
        return lessonOf(algorithm, {language, options, control.within({2000, 32 * kMiB})});
    } catch (const Error& error) {
        return {.notice = error.what()};
    } catch (const Halted& halted) {
        if (halted.why == Halt::Cancelled)
            throw;
        return {.notice =
                    translated("This automaton is far too large to follow step by step. Try a smaller one.")};
    }
}

std::string_view lessonExample(Algorithm algorithm)
{
    switch (algorithm) {
    case Algorithm::Sfa: return "(ab)*";
    case Algorithm::Colouring: return "[ab]*a[ab][ab]b";
    default: return "(a|b)*abb";
    }
}

const Drawing* LessonSubject::drawing() const
{
    const Tree& tree = language.patterns.front().tree;
    return language.patterns.size() == 1 ? tree.drawing().get() : nullptr;
}

TaughtNfa::TaughtNfa(const LessonSubject& subject, NfaKind kind)
    : nfa(std::make_shared<const Nfa>(
          buildNfa(subject.language, kind, subject.options.goal(), subject.control)))
{
    requireTeachable(LessonSize::NfaStates, nfa->size(), kMostLessonNfaStates);
    requireTeachable(LessonSize::TableColumns, nfa->alphabet->size(), kMostLessonClasses);
    if (subject.drawing() != nullptr)
        for (const auto& origin : nfa->origins)
            names.push_back(origin ? originText(subject.language, *origin) : "start");
    if (names.empty() || !areTypable(names))
        names = numberedStates(nfa->size());
    diagram = diagramOf(graphOf(nfa), kWholeGraph, subject.control);
    for (Diagram::Node& node : diagram.nodes)
        node.label = names[node.state];
}

std::vector<Link> TaughtNfa::epsilonsFrom(std::span<const StateId> states) const
{
    std::vector<Link> links;
    for (const StateId from : states)
        for (const StateId to : nfa->epsilons[from])
            links.emplace_back(from, to);
    return links;
}

Question TaughtNfa::askForClosure(const std::vector<StateId>& seeds,
                                  const std::vector<StateId>& closure) const
{
    const std::vector<Link> links = epsilonsFrom(closure);
    return askForStates(phrase("What is the ε-closure of {}?", namedSet(names, seeds)), names, closure,
                        [&](StateId state) -> std::string {
                            if (isAmong(seeds, state))
                                return translated("a closure holds the states that it starts from");
                            const auto link = std::ranges::find(links, state, &Link::second);
                            return link == links.end()
                                       ? translated("no path of ε-edges alone leads to it")
                                       : phrase("an ε-edge leads to it from {}", names[link->first]);
                        });
}

void requireTeachable(LessonSize what, std::size_t count, std::size_t most)
{
    if (count > most)
        throw Error(excessText(what, count) + " " + phrase("Try one with at most {}.", most));
}

StateNames numberedStates(std::size_t count)
{
    StateNames names;
    for (std::size_t i = 0; i < count; ++i)
        names.push_back(std::to_string(i));
    return names;
}

bool areTypable(const StateNames& names)
{
    return std::set(names.begin(), names.end()).size() == names.size() &&
           std::ranges::none_of(names, [](const std::string& name) {
               return name.empty() || name == "∅" || name == "none" ||
                      name.find_first_of(" \t,;{}[]()") != std::string::npos;
           });
}

std::vector<std::size_t> rowsOfStates(std::span<const StateId> states)
{
    std::vector<std::size_t> rows;
    for (const StateId state : states)
        rows.push_back(raw(state));
    return rows;
}

std::vector<StateId> endsOf(const std::vector<Link>& links, StateId Link::* end)
{
    std::set<StateId> states;
    for (const Link& link : links)
        states.insert(link.*end);
    return {states.begin(), states.end()};
}

Diagram taughtDiagram(const Dfa& dfa, const StateNames& names)
{
    Deterministic automaton = deterministic(std::make_shared<const Dfa>(dfa));
    automaton.name = [&names](StateId state) { return names[state]; };
    Diagram diagram = diagramOf(graphOf(automaton), kWholeGraph);
    std::erase_if(diagram.edges, [&](const Diagram::Edge& edge) { return edge.to == dfa.dead; });
    return diagram;
}

std::string taughtTitle(const std::string& title, const Dfa& dfa, const StateNames& names)
{
    return dfa.dead ? phrase("{} (edges that are not drawn lead to “{}”)", title, names[*dfa.dead]) : title;
}

} // namespace automata
