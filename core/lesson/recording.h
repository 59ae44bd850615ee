#pragma once

#include "core/lesson/lesson.h"

// What the lessons share. Each may throw Error with the reason why its subject does not suit it, or Halted.
namespace automata {

inline constexpr std::size_t kMostLessonStates = 24;
inline constexpr std::size_t kMostLessonNfaStates = 60;
inline constexpr std::size_t kMostLessonClasses = 32;
inline constexpr std::size_t kMostLessonSteps = 300;

struct LessonSubject {
    const Language& language;
    AnalysisOptions options;
    Control control;

    /// Null unless the language is one drawn automaton.
    [[nodiscard]] const Drawing* drawing() const;
    /// What the DFA is built from. A drawing keeps its ε-edges.
    [[nodiscard]] NfaKind nfaKind() const { return drawing() != nullptr ? NfaKind::Thompson : options.nfa; }
    [[nodiscard]] Control withinStates(std::size_t states) const
    {
        return control.within({states, control.budget.maxBytes});
    }
};

/// An NFA that is small enough to teach with.
struct TaughtNfa {
    TaughtNfa(const LessonSubject& subject, NfaKind kind);

    /// The ε-edges that leave some states.
    [[nodiscard]] std::vector<Link> epsilonsFrom(std::span<const StateId> states) const;
    /// Asks for `closure`, the ε-closure of `seeds`.
    [[nodiscard]] Question askForClosure(const std::vector<StateId>& seeds,
                                         const std::vector<StateId>& closure) const;

    std::shared_ptr<const Nfa> nfa;
    /// Those of the drawing where they can be typed, else numbers.
    StateNames names;
    Diagram diagram;
};

enum class LessonSize { PatternParts, NfaStates, DfaStates, MinimalDfaStates, AutomatonStates, TableColumns };

/// Throws Error if there are more than `most`.
void requireTeachable(LessonSize what, std::size_t count, std::size_t most);
[[nodiscard]] StateNames numberedStates(std::size_t count);
[[nodiscard]] bool areTypable(const StateNames& names);
[[nodiscard]] std::vector<std::size_t> rowsOfStates(std::span<const StateId> states);
/// The first ends of the links, or the second, ascending and without repeats.
[[nodiscard]] std::vector<StateId> endsOf(const std::vector<Link>& links, StateId Link::* end);
/// Every state of a DFA. The edges into the dead state are left out.
[[nodiscard]] Diagram taughtDiagram(const Dfa& dfa, const StateNames& names);
/// `title`, and where the missing edges of taughtDiagram() lead.
[[nodiscard]] std::string taughtTitle(const std::string& title, const Dfa& dfa, const StateNames& names);

[[nodiscard]] Lesson thompsonLesson(const LessonSubject& subject);
[[nodiscard]] Lesson glushkovLesson(const LessonSubject& subject);
[[nodiscard]] Lesson closureLesson(const LessonSubject& subject);
[[nodiscard]] Lesson subsetLesson(const LessonSubject& subject);
[[nodiscard]] Lesson minimizeLesson(const LessonSubject& subject);
[[nodiscard]] Lesson sfaLesson(const LessonSubject& subject);
[[nodiscard]] Lesson colouringLesson(const LessonSubject& subject);
[[nodiscard]] Lesson eliminationLesson(const LessonSubject& subject);

} // namespace automata
