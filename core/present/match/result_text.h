#pragma once

#include "core/formats/source.h"
#include "core/input/input.h"
#include "core/match/scan/options.h"
#include "core/match/scan/result.h"
#include "core/match/scan/summary.h"

namespace automata {

// The words that the command and the window both use for a result.

/// "3 matching lines", "accepted". `records` says that the input is FASTA.
[[nodiscard]] std::string countText(Mode mode, std::uint64_t count, bool records);
/// Why a whole text was rejected.
[[nodiscard]] std::string rejectionText(const MatchResult& result, const Input& input);
/// For MatchResult::redoneBy.
[[nodiscard]] std::string redoneText();
/// "line 7", "byte 13", "OPSD_HUMAN 123-139": residues count from 1, inclusive.
[[nodiscard]] std::string placeText(const Match& match, const Input& input);
/// The rule's name, or else its text.
[[nodiscard]] std::string patternTitle(const Language& language, PatternId pattern);
/// "3" for one state, "{0, 7}" otherwise; a long one ends in an ellipsis.
[[nodiscard]] std::string configText(const Config& config);
/// Always in braces.
[[nodiscard]] std::string setText(const Config& states);
/// "0→3"
[[nodiscard]] std::string arrowText(const Picture::Arrow& arrow);
/// The first few arrows of a picture, and an ellipsis if it has more.
[[nodiscard]] std::string arrowsText(const Picture& picture, std::size_t most);
/// A sentence if the input seems to be in a legacy code page and the patterns are not ASCII.
[[nodiscard]] std::optional<std::string> encodingHint(const Source& source, const Input& input);
/// A sentence if one pattern with `^` or `$` found next to nothing in a text of several lines, in a mode that
/// takes them for the ends of the whole text. Throws Error.
[[nodiscard]] std::optional<std::string> anchorHint(const Language& language, Mode mode, const Input& input,
                                                    std::uint64_t count);

} // namespace automata
