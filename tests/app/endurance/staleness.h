#pragma once

#include <QString>

namespace automata {
class MainWindow;
}

namespace automata::testing {

/// Compares a settled window with a computation from scratch for the pattern, the options and the input that
/// it has now. Gives the first difference, or nothing. Of the pages it looks at Explore or Match, if in
/// front. `file` is the last one that the Match page was given.
[[nodiscard]] QString stalenessOf(const MainWindow& window, const QString& file);

} // namespace automata::testing
