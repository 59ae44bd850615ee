#pragma once

#include "core/formats/source.h"

namespace automata {

/// The readers behind readSourceText(). Each takes decoded text and throws Error.
[[nodiscard]] Source readPlainList(std::string_view text, const ParseOptions& defaults);
[[nodiscard]] Source readSlashedList(std::string_view text, const ParseOptions& defaults);
[[nodiscard]] Source readSnortRules(std::string_view text, const ParseOptions& defaults);
[[nodiscard]] Source readPrositeEntries(std::string_view text, const ParseOptions& defaults);
[[nodiscard]] Source readJflap(std::string_view text, const ParseOptions& defaults);
[[nodiscard]] Source readGrail(std::string_view text, const ParseOptions& defaults);

/// The tests behind detectFormat(). They also hold for the first lines of a file alone.
[[nodiscard]] bool isSlashedList(std::string_view text);
[[nodiscard]] bool isSnortRules(std::string_view text);
[[nodiscard]] bool isPrositeEntries(std::string_view text);
[[nodiscard]] bool isJflap(std::string_view text);
[[nodiscard]] bool isGrail(std::string_view text);

/// A source of one rule, with a notice if the automaton has no start state.
[[nodiscard]] Source sourceOfDrawing(Drawing drawing, const ParseOptions& defaults);

/// Adds to a source within the limit on rules.
void addRule(Source& source, Rule rule);
void addSkipped(Source& source, SkippedPattern skipped);

} // namespace automata
