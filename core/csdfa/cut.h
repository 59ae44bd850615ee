#pragma once

#include "core/syntax/tree.h"

namespace automata {

/// The depth limit that leaves a pattern in one piece.
inline constexpr std::size_t kNoSegmentation = 0;
/// The depth limit that cuts only after stars.
inline constexpr std::size_t kAnyDepth = 0xFFFF'FFFF;

/// Where a match may begin. Only a match that may begin anywhere can do without its leading stars.
enum class Anchoring { Anywhere, AtStart };

/// A part of a pattern: its atoms one after another, from `min` to `max` times.
struct Piece {
    std::vector<NodeId> atoms;
    Span span;
    std::uint32_t min = 1;
    std::uint32_t max = 1;
    /// The pieces so far make up one alternative of the pattern.
    bool endsBranch = false;
    /// It is a whole alternative, and can match the empty word.
    bool emptyMatch = false;
    bool operator==(const Piece&) const = default;
};

/// Invariants: a piece that repeats cannot match the empty word, and an alternative that can is one piece.
struct Cut {
    std::size_t depth = kNoSegmentation;
    std::vector<Piece> pieces;
    /// The leading stars, which no piece holds.
    std::vector<Span> dropped;
};

/// The longest path through a pattern, by Chang et al.'s Table 1: a star counts nothing.
[[nodiscard]] std::size_t depthOf(const Tree& tree);

/// Cuts each alternative where a piece would pass `depth`, and after stars. A counted repeat that passes the
/// limit becomes one piece with a count. Groups with a union or a repeat, and drawings, are never cut inside.
[[nodiscard]] Cut cutPattern(const Tree& tree, std::size_t depth, Anchoring anchoring);

} // namespace automata
