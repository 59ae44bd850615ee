#pragma once

#include "core/formats/source.h"

namespace automata {

// A rule with `n` in a count, as in {n}, {n,}, {2,n} or {n-1}, stands for a family of patterns. PROSITE
// writes its counts in round brackets.

/// A rule's text with a number for n.
struct Instance {
    std::string text;
    /// For each byte offset of `text`, and its end, the offset in the text as written.
    std::vector<std::size_t> writtenAt;

    [[nodiscard]] Span written(Span span) const;
};

/// A count that would be negative is 0.
[[nodiscard]] Instance instanceOf(const Rule& rule, std::size_t n);
/// Whether a rule that is switched on has n in a count.
[[nodiscard]] bool isFamily(const Source& source);

/// The rules of a source that are switched on and can be read, as a language.
struct UsableRules {
    std::shared_ptr<const Language> language;
    /// Where each pattern is in the source.
    IdVector<PatternId, std::size_t> ruleOf;
};

/// One rule alone, switched on or not. Throws Error if it cannot be read.
[[nodiscard]] Language languageOfRule(const Source& source, std::size_t rule, std::size_t n);
/// Throws Halted when cancelled, and Error past a limit on the whole source.
[[nodiscard]] UsableRules usableRules(const Source& source, std::size_t n, const Control& control);

} // namespace automata
