#pragma once

#include "core/support/outlet.h"
#include "core/syntax/language.h"

namespace automata {

enum class TextKind {
    Word,    ///< one word of the language
    Random,  ///< symbols drawn independently
    Planted, ///< random text, with words of the language spread through it
};
template <>
struct Names<TextKind> {
    static constexpr std::array list{"word", "random", "planted"};
};

struct TextRecipe {
    TextKind kind = TextKind::Planted;
    /// In bytes.
    std::uint64_t size = kMiB;
    std::uint64_t seed = 1;
    /// How many words are planted; without it, one for each 10,000 bytes.
    std::optional<std::uint64_t> matches;
    /// The bytes in a line of random text, or 0 for no lines; without it, 80 unless the language has an
    /// alphabet.
    std::optional<std::size_t> lineLength;
};

struct GeneratedText {
    std::uint64_t bytes = 0;
    std::uint64_t planted = 0;
    /// How the text differs from what was asked for or might be expected; empty if it does not.
    std::string notice;
};

/// Writes a text in bounded memory; the same language and recipe give the same bytes. If no word has the
/// size, the longest word below it is written, with a notice. Progress counts bytes. Throws Error, before the
/// first byte, if the language has no fitting word, and Halted.
GeneratedText generateText(const Language& language, const TextRecipe& recipe, const Outlet& outlet,
                           const Control& control = {});

} // namespace automata
