#pragma once

#include "core/lesson/still_layout.h"

namespace automata {

/// A lesson that is laid out and ready to show.
struct StagedLesson {
    /// Throws what layOut() throws.
    explicit StagedLesson(Lesson recorded, const Control& control = {})
        : lesson(std::move(recorded)), graph(lesson, &LessonStep::graph, control),
          source(lesson, &LessonStep::source, control)
    {
    }

    Lesson lesson;
    StillLayout graph;
    StillLayout source;
};

} // namespace automata
