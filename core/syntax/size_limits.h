#pragma once

#include "core/support/limit.h"

namespace automata {

inline constexpr Limit kPatternLengthLimit{"pattern length", 1'048'576, "bytes"};
inline constexpr Limit kTotalLengthLimit{"total pattern length", 16'777'216, "bytes"};
/// Bounds open groups and the depth of the tree alike.
inline constexpr Limit kNestingLimit{"nesting", 500, "levels"};
/// One counted repeat written out, with the repeats inside it. See expandedSize().
inline constexpr Limit kRepeatLimit{"expanded repeats", 250'000, "symbols"};
/// All patterns of a source written out.
inline constexpr Limit kTotalSizeLimit{"total expanded size", 3'000'000, "symbols"};
/// A few bytes such as `\pL` stand for hundreds of ranges, so ranges have a limit of their own.
inline constexpr Limit kRangeLimit{"character classes", 6'000'000, "ranges in all"};
inline constexpr Limit kRuleLimit{"the number of rules", 200'000, "rules"};
inline constexpr Limit kImportedStateLimit{"the size of an imported automaton", 100'000, "states"};
inline constexpr Limit kImportedEdgeLimit{"the size of an imported automaton", 500'000, "transitions"};
/// The XML library holds a whole document, at some 60 bytes for each of these.
inline constexpr Limit kXmlMarkupLimit{"the size of an imported automaton", 6'000'000,
                                       "XML tags and attributes"};
inline constexpr Limit kSourceFileLimit{"the size of a pattern file", 67'108'864, "bytes"};

} // namespace automata
