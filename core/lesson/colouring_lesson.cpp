#include "core/cdfa/colouring.h"
#include "core/lesson/recording.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <fmt/core.h>

namespace automata {
namespace {

/// Colours count from 1, as the c-DFAs do.
Question askForColour(const StateNames& names, const ColouringStep& event)
{
    return askForNumber(
        phrase("State {} takes the lowest colour that none of its rivals has. Which, counting from 1?",
               names[event.state]),
        raw(event.colour) + 1, [names, event](std::size_t guess) -> std::string {
            for (const auto& [colour, neighbour] : event.ruledOut)
                if (raw(colour) + 1 == guess)
                    return phrase("Colour {} is taken by {}, which conflicts with {}.", guess,
                                  names[neighbour], names[event.state]);
            return guess == 0 ? translated("Colours count from 1.")
                              : phrase("No rival has colour {}, but a lower one is free too.", guess);
        });
}

std::string colouringSentence(const StateNames& names, const ColouringStep& event)
{
    std::string taken;
    for (const auto& [colour, neighbour] : event.ruledOut)
        taken += (taken.empty() ? "" : ", ") + phrase("{} has colour {}", names[neighbour], raw(colour) + 1);
    return taken.empty() ? phrase("State {} conflicts with no coloured state, so it takes colour 1.",
                                  names[event.state])
                         : phrase("State {} takes colour {}, the lowest that its rivals leave free: {}.",
                                  names[event.state], raw(event.colour) + 1, taken);
}

LessonStep uncolouredScene(const TaughtNfa& taught, const ConflictGraph& conflicts)
{
    LessonStep scene{.source = taught.diagram};
    scene.graph.undirected = true;
    scene.table.titles = {translated("Colour"), translated("Conflicts with")};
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
    requireTeachable(LessonSize::NfaStates, taught.nfa->size(), kMostLessonStates);
    const Convolvement relation = relate(*taught.nfa, subject.control);
    Lesson lesson{translated("Conflicts (“3 · c2” is state 3 with colour 2)"), translated("NFA")};
    if (relation.conflictCount == 0)
        lesson.notice = translated("No two states of this NFA conflict, so one colour will do.");
    LessonStep scene = uncolouredScene(taught, relation.conflicts);
    const auto add = [&](std::string sentence) -> LessonStep& {
        scene.sentence = std::move(sentence);
        return lesson.steps.emplace_back(scene);
    };
    add(translated(
        "Two states conflict, and need different colours, if some word activates both and each can also be "
        "active without the other."));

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
        add(phrase("Each colour becomes a DFA, which makes {}, and fewer cannot do because {} all "
                   "conflict with each other.",
                   count, namedSet(taught.names, colouring.clique)))
            .lit = {{colouring.clique}, {rowsOfStates(colouring.clique)}, {colouring.clique}};
    else
        add(phrase("Each colour becomes a DFA, which makes {}.", count));
    return lesson;
}

} // namespace automata
