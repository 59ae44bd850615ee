#include "core/cdfa/colouring.h"
#include "core/lesson/recording.h"
#include "core/support/wording.h"

#include <fmt/core.h>

namespace automata {
namespace {

/// Colours count from 1, as the c-DFAs do.
Question askForColour(const StateNames& names, const ColouringStep& event)
{
    return askForNumber(
        fmt::format("State {} takes the lowest colour that none of its rivals has. Which, counting from 1?",
                    names[event.state]),
        raw(event.colour) + 1, [names, event](std::size_t guess) -> std::string {
            for (const auto& [colour, neighbour] : event.ruledOut)
                if (raw(colour) + 1 == guess)
                    return fmt::format("Colour {} is taken by {}, which conflicts with {}.", guess,
                                       names[neighbour], names[event.state]);
            return guess == 0 ? "Colours count from 1."
                              : fmt::format("No rival has colour {}, but a lower one is free too.", guess);
        });
}

std::string colouringSentence(const StateNames& names, const ColouringStep& event)
{
    std::string taken;
    for (const auto& [colour, neighbour] : event.ruledOut)
        taken +=
            fmt::format("{}{} has colour {}", taken.empty() ? "" : ", ", names[neighbour], raw(colour) + 1);
    return taken.empty() ? fmt::format("State {} conflicts with no coloured state, so it takes colour 1.",
                                       names[event.state])
                         : fmt::format("State {} takes colour {}, the lowest that its rivals leave free: {}.",
                                       names[event.state], raw(event.colour) + 1, taken);
}

LessonStep uncolouredScene(const TaughtNfa& taught, const ConflictGraph& conflicts)
{
    LessonStep scene{.source = taught.diagram};
    scene.graph.undirected = true;
    scene.table.titles = {"Colour", "Conflicts with"};
    for (const StateId state : conflicts.ids()) {
        std::vector<StateId> rivals;
        conflicts.forEach(state, [&](StateId other) {
            rivals.push_back(other);
            if (state < other)
                scene.graph.edges.push_back({state, other});
        });
        scene.graph.nodes.push_back({state, taught.names[state]});
        scene.table.lines.push_back({taught.names[state], {"", namedSet(taught.names, rivals)}});
    }
    return scene;
}

} // namespace

Lesson colouringLesson(const LessonSubject& subject)
{
    const TaughtNfa taught(subject, NfaKind::Glushkov);
    requireTeachable("The NFA", taught.nfa->size(), "state", kMostLessonStates);
    const Convolvement relation = relate(*taught.nfa, subject.control);
    Lesson lesson{"Conflicts (“3 · c2” is state 3 with colour 2)", "NFA"};
    if (relation.conflictCount == 0)
        lesson.notice = "No two states of this NFA conflict, so one colour will do.";
    LessonStep scene = uncolouredScene(taught, relation.conflicts);
    const auto add = [&](std::string sentence) -> LessonStep& {
        scene.sentence = std::move(sentence);
        return lesson.steps.emplace_back(scene);
    };
    add("Two states conflict, and need different colours, if some word activates both and each can also be "
        "active without the other.");

    const Colouring colouring =
        colourConflicts(relation.conflicts, subject.control, [&](const ColouringStep& event) {
            const std::size_t at = raw(event.state);
            scene.graph.nodes[at].group = scene.source.nodes[at].group = scene.table.lines[at].group =
                raw(event.colour);
            scene.graph.nodes[at].label += fmt::format(" · c{}", raw(event.colour) + 1);
            scene.table.lines[at].cells.front() = std::to_string(raw(event.colour) + 1);
            LessonStep& step = add(colouringSentence(taught.names, event));
            step.lit = {{{event.state}}, {{at}, 0}, {{event.state}}};
            relation.conflicts.forEach(event.state, [&](StateId other) {
                step.lit.graph.edges.emplace_back(std::min(event.state, other), std::max(event.state, other));
            });
            step.given = step.lit;
            step.question = askForColour(taught.names, event);
        });

    const std::string count = counted(colouring.colours, "c-DFA");
    if (colouring.colours > 1 && colouring.clique.size() == colouring.colours)
        add(fmt::format("Each colour becomes a DFA, which makes {}, and fewer cannot do because {} all "
                        "conflict with each other.",
                        count, namedSet(taught.names, colouring.clique)))
            .lit = {{colouring.clique}, {rowsOfStates(colouring.clique)}, {colouring.clique}};
    else
        add(fmt::format("Each colour becomes a DFA, which makes {}.", count));
    return lesson;
}

} // namespace automata
