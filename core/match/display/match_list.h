#pragma once

#include "core/match/matcher.h"

#include <deque>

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

/// A MatchSink that keeps the matches around an anchor, in bounded memory.
class MatchCollector {
public:
    explicit MatchCollector(MatchAnchor anchor) : m_anchor(anchor) {}

    bool operator()(const Match& match);
    /// Reads the context of what was kept. Throws as Text::read does.
    [[nodiscard]] MatchList list(const Input& input, std::uint64_t total, const Control& control) const;

private:
    MatchAnchor m_anchor;
    std::uint64_t m_dropped = 0;
    std::deque<Match> m_kept;
};

/// Scans again, until the list is full. That takes longer the more of the `total` matches come before the
/// anchor.
[[nodiscard]] MatchList listAround(const Matcher& matcher, const Input& input, MatchAnchor anchor,
                                   std::uint64_t total, const Control& control);

} // namespace automata
