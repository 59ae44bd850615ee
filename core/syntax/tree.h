#pragma once

#include "core/syntax/drawing.h"

#include <memory>

namespace automata {

/// A part of a pattern's text: half-open, in UTF-8 bytes.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;
    bool operator==(const Span&) const = default;
};

enum class Assertion {
    TextStart,
    TextEnd,
    /// PCRE's `$`: the end of the text, or just before a line feed that ends it.
    TextEndOrFinalNewline,
    LineStart,
    LineEnd,
    WordBoundary,
    NotWordBoundary,
};

enum class NodeId : std::uint32_t {};
inline constexpr std::uint32_t kUnbounded = 0xFFFF'FFFF;

struct Node {
    enum class Kind {
        Empty,     ///< the empty word
        Symbols,   ///< one symbol of `symbols`; an empty set is the empty language
        Assert,    ///< `assertion` holds here
        Concat,    ///< `children`, one after another
        Union,     ///< one of `children`, the earlier preferred
        Repeat,    ///< the only child, from `min` to `max` times
        Automaton, ///< `drawing`; only ever the root
    };

    Kind kind = Kind::Empty;
    Span span;
    std::vector<NodeId> children;
    SymbolSet symbols;
    Assertion assertion = Assertion::TextStart;
    std::uint32_t min = 0;
    std::uint32_t max = 0;
    bool greedy = true;
    std::shared_ptr<const Drawing> drawing;
};

/// A parsed pattern, with flags and case folding already applied. Invariants: children come before their
/// parents, and the depth is within the parser's limit, so recursion over it is safe.
struct Tree {
    IdVector<NodeId, Node> nodes;
    NodeId root{};
    Unit unit = Unit::Character;

    /// The automaton, if the tree is a drawn one; otherwise null.
    [[nodiscard]] const std::shared_ptr<const Drawing>& drawing() const { return nodes[root].drawing; }
};

} // namespace automata
