#pragma once

#include "core/formats/source.h"

#include <filesystem>

namespace automata {

enum class SourceFormat { Plain, Slashed, Snort, Prosite, Jflap, Grail, Document };

/// Reads a file of patterns or an automaton, whose format is told by its content. `defaults` apply where the
/// format has no say. Throws Error, naming the file and the cause.
[[nodiscard]] Source readSource(const std::filesystem::path& path, const ParseOptions& defaults = {});

/// The format of decoded text. The extension, with its dot, counts only where the content tells nothing.
[[nodiscard]] SourceFormat detectFormat(std::string_view text, std::string_view extension = {});
/// Reads decoded text in a known format. Throws Error, naming the cause.
[[nodiscard]] Source readSourceText(std::string_view text, SourceFormat format,
                                    const ParseOptions& defaults = {});

/// A larger file of plain lines is taken for a text.
inline constexpr std::uintmax_t kLargestLikelyList = 4 << 20;

enum class FileRole { Patterns, Input, Either };
/// What a dropped file is for, judged by its first bytes. It never waits on a pipe, and whatever cannot be
/// read is Input, so that opening it reports the cause.
[[nodiscard]] FileRole guessRole(const std::filesystem::path& path);

} // namespace automata
