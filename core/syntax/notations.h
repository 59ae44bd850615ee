#pragma once

#include "core/syntax/parse.h"

namespace automata {

/// The parsers behind parse(), which checks the length first. `parem` is a dialect of `perl`.
[[nodiscard]] Tree parsePerl(std::string_view text, const ParseOptions& options);
[[nodiscard]] Tree parseTextbook(std::string_view text, const ParseOptions& options);
[[nodiscard]] Tree parseProsite(std::string_view text, const ParseOptions& options);

} // namespace automata
