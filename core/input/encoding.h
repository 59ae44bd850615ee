#pragma once

#include "core/input/sink.h"

#include <string>

namespace automata {

/// How the characters of a file are written.
struct Encoding {
    /// A name that ICU knows; empty for UTF-8, whose bytes are taken as they are.
    std::string name;
    /// The length of the byte-order mark.
    std::size_t mark = 0;
};

/// What a byte-order mark says; else `asked`; else UTF-16 for lines of Latin text with every other byte NUL;
/// else UTF-8. Throws Error if ICU does not know `asked`.
[[nodiscard]] Encoding encodingOf(std::string_view head, const std::string& asked);

/// Whether the start of a text is not UTF-8, and has the bytes of text and not those of binary data.
[[nodiscard]] bool looksLikeLegacyText(std::string_view head);

/// Converts to UTF-8. What the encoding does not define becomes a replacement character.
[[nodiscard]] SinkPtr transcoder(const std::string& encoding, SinkPtr next);

} // namespace automata
