#pragma once

#include "core/layout/layout.h"

namespace automata {

/// The diagram in Graphviz's language, for people to keep and edit. Labels stay text, whatever they hold.
/// With a layout it has every position, which `neato -n2` keeps.
[[nodiscard]] std::string dotText(const Diagram& diagram, const Layout* layout = nullptr);

} // namespace automata
