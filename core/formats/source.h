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

enum class SourceFormat { Plain, Slashed, Snort, Prosite, Jflap, Grail, Document };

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

/// Reads a file of patterns or an automaton, whose format is told by its content. `defaults` apply where the
/// format has no say. Throws Error, naming the file and the cause.
[[nodiscard]] Source readSource(const std::filesystem::path& path, const ParseOptions& defaults = {});

/// The format of decoded text. The extension, with its dot, counts only where the content tells nothing.
[[nodiscard]] SourceFormat detectFormat(std::string_view text, std::string_view extension = {});
/// Reads decoded text in a known format. Throws Error, naming the cause.
[[nodiscard]] Source readSourceText(std::string_view text, SourceFormat format,
                                    const ParseOptions& defaults = {});

enum class FileRole { Patterns, Input, Either };
/// What a dropped file is for, judged by its first bytes. It never waits on a pipe, and whatever cannot be
/// read is Input, so that opening it reports the cause.
[[nodiscard]] FileRole guessRole(const std::filesystem::path& path);

} // namespace automata
