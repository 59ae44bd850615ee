#pragma once

#include "core/syntax/parse.h"

#include <nlohmann/json.hpp>

namespace automata {

// What the reader and the writer of documents share. Nothing else includes this.

using DocumentJson = nlohmann::ordered_json;

inline constexpr std::string_view kDocumentFormat = "automata-explorer";
/// Where unknown keys from inside other values are kept, each under its path.
inline constexpr const char* kUnreadKey = "unread";

/// The keys of a pattern that are true or false.
inline constexpr std::array<std::pair<const char*, bool ParseOptions::*>, 8> kPatternFlags{{
    {"ignore_case", &ParseOptions::ignoreCase},
    {"multiline", &ParseOptions::multiline},
    {"dot_all", &ParseOptions::dotAll},
    {"extended", &ParseOptions::extended},
    {"anchored", &ParseOptions::anchored},
    {"pcre", &ParseOptions::pcre},
    {"dollar_end_only", &ParseOptions::dollarEndOnly},
    {"ungreedy", &ParseOptions::ungreedy},
}};

} // namespace automata
