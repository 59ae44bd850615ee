#pragma once

#include "core/document/document.h"

#include <QString>

namespace automata {

/// The documents of samples/, which the program embeds, in the order of their names.
[[nodiscard]] std::vector<Document> courseExamples();
/// Those of samples/more/: the other patterns of the papers.
[[nodiscard]] std::vector<Document> furtherExamples();
/// The example that the window opens on, which is one typed pattern.
[[nodiscard]] Document welcomeExample();

} // namespace automata
