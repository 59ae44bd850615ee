#pragma once

#include "core/algebra/monoid.h"
#include "core/view/table.h"

namespace automata {

/// An element by its number and its shortest word: "f₃ ab".
[[nodiscard]] std::string elementLabel(const Monoid& monoid, MappingId element);

/// Each cell is the element of its row followed by that of its column. An idempotent has ◆ before its titles,
/// and its cell on the diagonal is tinted.
[[nodiscard]] std::shared_ptr<const Table> monoidTable(std::shared_ptr<const Monoid> monoid);

} // namespace automata
