#pragma once

#include "core/support/control.h"

#include <chrono>
#include <string>

namespace automata {

/// Whether `dot` is on the PATH now.
[[nodiscard]] bool isGraphvizInstalled();

/// Runs Graphviz's `dot` on DOT text with the given layout engine, and returns its `plain` output, or nothing
/// past the time limit. The child is always killed and reaped before this returns. Throws Error if Graphviz
/// is missing or fails, and Halted when cancelled.
[[nodiscard]] std::optional<std::string> runGraphviz(std::string_view engine, std::string_view input,
                                                     std::chrono::milliseconds limit, const Control& control);

/// Runs `dot` to its end and returns all that it writes. Throws as runGraphviz() does.
[[nodiscard]] std::string renderByGraphviz(const std::vector<std::string>& arguments, std::string_view input,
                                           const Control& control);

} // namespace automata
