#pragma once

#include "core/present/match/line_index.h"

namespace automata {

/// The start of the UTF-8 character that holds the byte at `at`; the size of the text if `at` is past it.
[[nodiscard]] std::size_t characterStart(std::string_view text, std::size_t at);

/// The rows of a text that fill a view. A row ends after a line feed or after a fixed number of bytes, so any
/// place is found without reading more than a little of what comes before it.
struct TextWindow {
    struct Cell {
        Offset begin = 0;
        /// A space for a tab or a line break, and a dot for a control character or an invalid byte.
        char32_t glyph = 0;
        bool substitute = false;
    };
    struct Row {
        /// The number of the line that begins in it; where lines are not useful, the byte offset; in FASTA,
        /// the record and the residue.
        std::string label;
        std::vector<Cell> cells;
        Offset begin = 0;
        Offset end = 0;
    };

    /// The anchor that gives this window again.
    Offset top = 0;
    std::vector<Row> rows;
};

struct WindowRequest {
    /// The first row is `shift` rows below the one that holds this byte, or above if the text ends too soon.
    Offset anchor = 0;
    int shift = 0;
    std::size_t columns = 80;
    std::size_t rows = 25;
};

/// How many characters the labels of the rows need. Of many FASTA records, a sample is measured.
[[nodiscard]] std::size_t labelWidth(const Input& input, const LineIndex& lines);
/// Its cost depends on the size of the window alone. Without `lines`, no row has a label.
/// Throws as Text::read does.
[[nodiscard]] TextWindow readWindow(const Input& input, const WindowRequest& request,
                                    const LineIndex* lines = nullptr);

} // namespace automata
