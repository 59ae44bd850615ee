#pragma once

#include "core/view/mapping_picture.h"
#include "core/view/trace.h"

#include <set>

namespace automata {

/// A test word, and the places where it is cut into pieces.
struct CutWord {
    std::u32string symbols;
    /// How many symbols stand before each cut; never none or all of them.
    std::set<std::size_t> cuts;
    bool operator==(const CutWord&) const = default;
};

/// `|` cuts. `\|`, `\\`, `\n`, `\r`, `\t` and `\xHH` are one symbol each; any other backslash is itself.
[[nodiscard]] CutWord readCutWord(std::string_view text, Unit unit);
/// What readCutWord() reads back as the same word.
[[nodiscard]] std::string typedText(const CutWord& word, Unit unit);

/// The pieces of a word, each run through the SFA from the identity, and their mappings composed.
struct Composition {
    /// A mapping outside the part of the SFA that was built is kNoMapping.
    std::vector<MappingId> pieces;
    MappingId whole = kIdentity;
    WordVerdict verdict = WordVerdict::Rejected;
    /// A layer for each piece, and the one layer they compose to.
    MappingPicture chain;
    MappingPicture result;
    /// "f₁ • f₅ = f₁ sends the start to …"
    std::string sentence;
};

/// Throws Error if a symbol is not in the alphabet, and Halted.
[[nodiscard]] Composition composePieces(const Sfa& sfa, const CutWord& word, const Control& control = {});

} // namespace automata
