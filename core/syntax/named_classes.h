#pragma once

#include "core/syntax/symbol_set.h"

#include <optional>
#include <string_view>

namespace automata {

/// An ASCII class by its POSIX name: "alpha", "digit" and so on.
[[nodiscard]] std::optional<SymbolSet> posixClass(std::string_view name);
/// A general category ("Lu"), a script ("Greek"), a binary property ("Alphabetic") or "Any".
[[nodiscard]] std::optional<SymbolSet> unicodeClass(std::string_view name);

/// Adds every symbol that differs from a member only in case: by Unicode's simple folding for characters,
/// and in ASCII alone for bytes.
[[nodiscard]] SymbolSet withOtherCases(const SymbolSet& symbols, Unit unit);

} // namespace automata
