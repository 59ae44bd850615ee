#pragma once

#include "core/view/diagram.h"

namespace automata {

/// The diagram in Graphviz's language, for people to keep and edit. Labels stay text, whatever they hold.
[[nodiscard]] std::string dotText(const Diagram& diagram);

} // namespace automata
