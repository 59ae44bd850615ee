#include "core/algebra/drawing_of.h"
#include "core/algebra/eliminate.h"
#include "core/algebra/operations.h"
#include "core/lesson/recording.h"
#include "core/support/translation.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

constexpr std::size_t kLongestOnEdge = 16;
constexpr std::size_t kLongestInSentence = 60;
constexpr std::size_t kLongestInCell = 400;

class EliminationRecorder {
public:
    explicit EliminationRecorder(const LessonSubject& subject)
        : m_unit(subject.drawing() != nullptr ? Unit::Character : subject.language.unit())
    {
        const Drawing drawing = subject.drawing() != nullptr
                                    ? *subject.drawing()
                                    : drawingOf(minimalDfaOf(subject.language, subject.control));
        requireTeachable(LessonSize::AutomatonStates, drawing.states.size(), kMostLessonStates);
        for (const Drawing::State& state : drawing.states)
            m_names.push_back(state.name.empty() ? fmt::format("#{}", m_names.size())
                                                 : printable(state.name, 24));
        m_start = m_names.add("in");
        m_end = m_names.add("out");
        m_lesson.graphTitle = subject.drawing() != nullptr
                                  ? translated("The automaton, with regexes on its edges")
                                  : translated("The minimal DFA, with regexes on its edges");
        try {
            const Expression result =
                eliminate(drawing, m_unit, subject.control,
                          [this](std::optional<StateId> removed, const ExpressionGraph& graph) {
                              record(removed, graph);
                          });
            m_lesson.regex = result.pattern();
            const std::string text = result.label();
            add(text.size() <= 2 * kLongestInSentence
                    ? phrase("Only the two new states are left, so the language is {}", text)
                    : phrase("Only the two new states are left, and the edge between them is the regex, "
                             "{} long.",
                             counted(text.size(), "byte")),
                {{m_start, m_end}});
        } catch (const Halted& halted) {
            if (halted.why == Halt::Cancelled)
                throw;
            m_lesson.extent = Lesson::Extent::FirstSteps;
            m_lesson.notice =
                translated("The regexes grow too long to go on, so these are only the first steps.");
        }
    }

    Lesson take() { return std::move(m_lesson); }

private:
    /// The table has a row for each edge, in the order of m_edges.
    [[nodiscard]] Emphasis emphasisOn(std::vector<Link> links) const
    {
        Emphasis emphasis;
        for (const Link& link : links)
            if (const auto found = m_edges.find(link); found != m_edges.end())
                emphasis.table.rows.push_back(
                    static_cast<std::size_t>(std::distance(m_edges.begin(), found)));
        emphasis.graph.edges = std::move(links);
        return emphasis;
    }

    LessonStep& add(std::string sentence, std::vector<Link> lit)
    {
        LessonStep step{.sentence = std::move(sentence), .lit = emphasisOn(std::move(lit))};
        for (const StateId state : m_names.ids())
            if (!isAmong(m_removed, state))
                step.graph.nodes.push_back({state, m_names[state], state == m_start, state == m_end});
        step.table.titles = {translated("Regex")};
        for (const auto& [link, text] : m_edges) {
            step.graph.edges.push_back({link.first, link.second, printable(text, kLongestOnEdge)});
            step.table.lines.push_back({m_names[link.first] + " → " + m_names[link.second], {text}});
        }
        return m_lesson.steps.emplace_back(std::move(step));
    }

    void read(const ExpressionGraph& graph)
    {
        m_edges.clear();
        for (const StateId from : graph.ids())
            for (const auto& [to, expression] : graph[from])
                m_edges[{from, to}] = printable(expression.label(), kLongestInCell);
    }

    void record(std::optional<StateId> removed, const ExpressionGraph& graph)
    {
        if (removed) {
            recordRemoval(*removed, graph);
            return;
        }
        read(graph);
        add(phrase("ε-edges lead from a new initial state, “{}”, and to a new accepting state, “{}”, so that "
                   "every other state can be removed.",
                   m_names[m_start], m_names[m_end]),
            {})
            .lit.graph.states = {m_start, m_end};
    }

    /// Adds the step that picks a state, and gives the paths through it.
    std::vector<Link> recordChoice(StateId state)
    {
        std::vector<Link> touching;
        std::vector<StateId> sources;
        std::vector<StateId> targets;
        for (const auto& [link, text] : m_edges) {
            if (link.first == state || link.second == state)
                touching.push_back(link);
            if (link.first != state && link.second == state)
                sources.push_back(link.first);
            if (link.first == state && link.second != state)
                targets.push_back(link.second);
        }
        std::vector<Link> paths;
        for (const StateId from : sources)
            for (const StateId to : targets)
                paths.emplace_back(from, to);
        const std::string from = namedSet(m_names, sources);
        const std::string to = namedSet(m_names, targets);
        LessonStep& step = add(phrase("{} goes next, as that adds the least text: it is entered from {} and "
                                      "left for {}, which makes {} through it.",
                                      m_names[state], from, to, counted(paths.size(), "path")),
                               touching);
        step.lit.graph.states = step.given.graph.states = {state};
        step.question = askForNumber(
            phrase("{} goes next. How many edges must be added or changed to pass it by?", m_names[state]),
            paths.size(), [from, to](std::size_t) {
                return phrase("Each way in pairs with each way out, loops aside: it is entered from {} and "
                              "left for {}.",
                              from, to);
            });
        return paths;
    }

    /// How the edge that passes a state by is put together.
    [[nodiscard]] std::string recipe(StateId state, Link path) const
    {
        const auto text = [&](StateId from, StateId to) { return printable(m_edges.at({from, to}), 24); };
        const std::string in = text(path.first, state);
        const std::string out = text(state, path.second);
        const std::string parts =
            m_edges.contains({state, state})
                ? phrase("{}, then any number of {}, then {}", in, text(state, state), out)
                : phrase("{}, then {}", in, out);
        return m_edges.contains(path) ? phrase("{}, or else the old {}", parts, text(path.first, path.second))
                                      : parts;
    }

    void recordRemoval(StateId state, const ExpressionGraph& graph)
    {
        const std::vector<Link> paths = recordChoice(state);
        m_removed.push_back(state);
        if (paths.empty()) {
            read(graph);
            add(phrase("No path leads through {}, so it is simply removed.", m_names[state]), {});
            return;
        }
        const Link path = paths.front();
        const std::string parts = recipe(state, path);
        const Emphasis given = emphasisOn({{path.first, state}, {state, state}, {state, path.second}, path});
        read(graph);
        const std::string edge = m_names[path.first] + " → " + m_names[path.second];
        const std::string text = m_edges.at(path);
        const std::string shown = printable(text, kLongestInSentence);
        LessonStep& step =
            add(paths.size() > 1
                    ? phrase("Without {}, the edge {} reads {} ({}), and likewise for {}.", m_names[state],
                             edge, shown, parts, counted(paths.size() - 1, "other edge"))
                    : phrase("Without {}, the edge {} reads {} ({}).", m_names[state], edge, shown, parts),
                paths);
        step.given = given;
        if (text.size() <= kLongestInSentence)
            step.question =
                askForRegex(phrase("What does the edge {} read once {} is gone?", edge, m_names[state]), text,
                            m_unit, phrase("The edge reads {}.", parts));
    }

    Unit m_unit;
    StateNames m_names;
    StateId m_start{};
    StateId m_end{};
    std::vector<StateId> m_removed;
    std::map<Link, std::string> m_edges;
    Lesson m_lesson;
};

} // namespace

Lesson eliminationLesson(const LessonSubject& subject)
{
    return EliminationRecorder(subject).take();
}

} // namespace automata
