#pragma once

#include "core/support/control.h"
#include "core/syntax/language.h"
#include "core/syntax/parse.h"

#include <filesystem>

namespace automata {

/// One pattern as it was written, or one drawn automaton.
struct Rule {
    std::string text;
    std::string name;
    ParseOptions options;
    std::shared_ptr<const Drawing> drawing;
    /// Its line in the file it came from; 0 if it was typed.
    std::size_t line = 0;
    bool enabled = true;
};

/// Everything the user gave to say which language they mean, not yet parsed.
struct Source {
    std::vector<Rule> rules;
    /// The only symbols there are, as UTF-8; without it, all.
    std::optional<std::string> alphabet;
    /// What a reader passed over, and its remarks; load() hands both on.
    std::vector<SkippedPattern> skipped;
    std::vector<std::string> notices;
    /// For a JFLAP automaton with labels such as `a,b` or `λ`: the drawing as its author probably meant it,
    /// to be offered in place of the only rule's. Null otherwise.
    std::shared_ptr<const Drawing> otherReading;
};

/// Parses the enabled rules, which become patterns 0, 1, and so on. Among several rules, one from a file that
/// is not regular is skipped and listed. Throws SyntaxError for any other bad rule, and Error past a limit.
[[nodiscard]] Language load(const Source& source, const Control& control = {});

[[nodiscard]] bool hasSameRules(const Source& left, const Source& right);
/// The automaton of a source that is nothing else; otherwise null.
[[nodiscard]] std::shared_ptr<const Drawing> onlyDrawingOf(const Source& source);
/// Adds the rules and remarks of `more`. The alphabet stays, with a notice if `more` has another.
void append(Source& source, Source more);

} // namespace automata
