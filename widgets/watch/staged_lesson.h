#pragma once

#include "core/lesson/still_layout.h"

namespace automata {

/// A lesson that is laid out and ready to show.
struct StagedLesson {
    Lesson lesson;
    StillLayout graph;
    StillLayout source;
};

} // namespace automata
