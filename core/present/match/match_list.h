#pragma once

#include "core/match/matcher.h"
#include "core/present/match/line_index.h"

namespace automata {

/// A match with the text around it on its line, all printable.
struct ListedMatch {
    Match match;
    std::string before;
    /// Empty where only the end is known.
    std::string text;
    std::string after;
};

/// Consecutive matches of one input, in file order.
struct MatchList {
    static constexpr std::size_t kMost = 4000;

    /// How many matches come before these, and how many there are in all.
    std::uint64_t first = 0;
    std::uint64_t total = 0;
    std::vector<ListedMatch> matches;

    [[nodiscard]] bool holds(std::uint64_t index) const
    {
        return index >= first && index - first < matches.size();
    }
    /// Whether every match that ends in this stretch is listed.
    [[nodiscard]] bool covers(Offset begin, Offset end) const;
    /// The listed matches that touch a stretch, ends included.
    [[nodiscard]] std::span<const ListedMatch> within(Offset begin, Offset end) const;
};

/// The first match that has at least this index and ends no sooner than this offset.
struct MatchAnchor {
    std::uint64_t index = 0;
    Offset offset = 0;
};

/// Scans again, until the list is full. That takes longer the more of the `total` matches come before the
/// anchor. With `lines` that are useful, each match is given the line that it begins in.
[[nodiscard]] MatchList listAround(const Matcher& matcher, const Input& input, MatchAnchor anchor,
                                   std::uint64_t total, const LineIndex* lines, const Control& control);

} // namespace automata
