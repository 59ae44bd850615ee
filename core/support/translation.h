#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace automata {

/// Gives the translation of an English text, or nothing. With a count, the text is a noun, and the answer is
/// its form for that many. Any thread may call it.
using Translator = std::optional<std::string> (*)(std::string_view english,
                                                  std::optional<std::uint64_t> count);

/// Without one, as in the command and the library, all text is English.
void setTranslator(Translator translator);
[[nodiscard]] std::optional<std::string> translationOf(std::string_view english,
                                                       std::optional<std::uint64_t> count = {});

/// A text for people, in their language. `./dev strings` collects the literals given to it, to phrase(), to
/// translatable() and, as nouns, to counted().
[[nodiscard]] std::string translated(std::string_view english);

/// Marks a literal in a table, for a later translated().
[[nodiscard]] constexpr const char* translatable(const char* english)
{
    return english;
}

/// A translation whose placeholders do not fit the arguments gives way to the English.
[[nodiscard]] std::string formatTranslated(fmt::string_view english, fmt::format_args arguments);

/// fmt::format() for people, in their language. A translation may reorder the arguments, as `{1}` and `{0}`.
template <class... Arguments>
[[nodiscard]] std::string phrase(fmt::format_string<Arguments...> english, Arguments&&... arguments)
{
    return formatTranslated(english, fmt::make_format_args(arguments...));
}

} // namespace automata
