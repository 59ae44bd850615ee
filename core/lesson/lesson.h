#pragma once

#include "core/analysis/analysis.h"
#include "core/layout/diagram.h"
#include "core/lesson/question.h"
#include "core/view/text_table.h"

namespace automata {

enum class Algorithm { Thompson, Glushkov, Closure, Subsets, Minimize, Sfa, Colouring, Elimination };

template <>
struct Names<Algorithm> {
    static constexpr std::array list{"thompson", "glushkov", "closure",   "subsets",
                                     "minimize", "sfa",      "colouring", "elimination"};
};

/// What is highlighted in a graph.
struct Spotlight {
    std::vector<StateId> states;
    std::vector<Link> edges;
};

/// What is highlighted in a table.
struct SheetMarks {
    std::vector<std::size_t> rows;
    /// Singles out a cell of the first of the rows.
    std::optional<std::size_t> column;
};

/// All that is highlighted at one time.
struct Emphasis {
    Spotlight graph;
    SheetMarks table;
    Spotlight source;
    SheetMarks parts;
};

/// The whole scene after one step, so that scrubbing needs no replay.
struct LessonStep {
    /// One plain sentence.
    std::string sentence;
    Diagram graph;
    TextTable table;
    /// The automaton that the algorithm reads; without nodes if there is none.
    Diagram source;
    /// Nullable, first and last of the parts of a pattern; without columns if there are none.
    TextTable parts;
    Emphasis lit;
    /// The part of the pattern that the step is about.
    std::vector<Origin> spans;
    /// It is asked over the scene of the step before, with `given` highlighted.
    std::optional<Question> question;
    Emphasis given;
};

/// A run of an algorithm, as its observer saw it.
struct Lesson {
    enum class Extent { Whole, FirstSteps };

    std::string graphTitle;
    std::string sourceTitle;
    /// None if the subject does not suit the algorithm; the notice then says why.
    std::vector<LessonStep> steps;
    std::string notice;
    Extent extent = Extent::Whole;
    /// The regex that state elimination ends with.
    std::string regex;
};

/// Runs the algorithm within limits of its own, which keep a lesson readable. Throws Halted when cancelled.
[[nodiscard]] Lesson recordLesson(Algorithm algorithm, const Language& language,
                                  const AnalysisOptions& options = {}, const Control& control = {});

/// A pattern that shows the algorithm well.
[[nodiscard]] std::string_view lessonExample(Algorithm algorithm);

} // namespace automata
