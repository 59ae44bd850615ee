#pragma once

#include "core/support/limit.h"
#include "core/support/translation.h"

namespace automata {

inline constexpr Limit kPatternLengthLimit{translatable("pattern length"), 1'048'576, translatable("bytes")};
inline constexpr Limit kTotalLengthLimit{translatable("total pattern length"), 16'777'216,
                                         translatable("bytes")};
/// Bounds open groups and the depth of the tree alike.
inline constexpr Limit kNestingLimit{translatable("nesting"), 500, translatable("levels")};
/// One counted repeat written out, with the repeats inside it. See expandedSize().
inline constexpr Limit kRepeatLimit{translatable("expanded repeats"), 250'000, translatable("symbols")};
/// All patterns of a source written out.
inline constexpr Limit kTotalSizeLimit{translatable("total expanded size"), 3'000'000,
                                       translatable("symbols")};
/// A few bytes such as `\pL` stand for hundreds of ranges, so ranges have a limit of their own.
inline constexpr Limit kRangeLimit{translatable("character classes"), 6'000'000,
                                   translatable("ranges in all")};
inline constexpr Limit kRuleLimit{translatable("the number of rules"), 200'000, translatable("rules")};
inline constexpr Limit kImportedStateLimit{translatable("the size of an imported automaton"), 100'000,
                                           translatable("states")};
inline constexpr Limit kImportedEdgeLimit{translatable("the size of an imported automaton"), 500'000,
                                          translatable("transitions")};
/// The XML library holds a whole document, at some 60 bytes for each of these.
inline constexpr Limit kXmlMarkupLimit{translatable("the size of an imported automaton"), 6'000'000,
                                       translatable("XML tags and attributes")};
inline constexpr Limit kSourceFileLimit{translatable("the size of a pattern file"), 67'108'864,
                                        translatable("bytes")};

} // namespace automata
