#pragma once

#include "core/match/scan/method.h"
#include "core/match/spans/arbiter.h"
#include "core/match/spans/first_pass.h"
#include "core/match/spans/span_walker.h"
#include "core/match/spans/start_finder.h"

namespace automata::spans {

/// What is decided once for all scans.
struct Strategy {
    Program program;
    /// An engine in mode `ends`, which tells where the search need not look; or nothing.
    std::shared_ptr<const Method> firstPass;
    /// The user named that engine, so it reads every byte even where that does not pay.
    bool firstPassIsNamed = false;
    Guidance guidance = Guidance::Counts;
    /// Every end is the end of a span, so the first pass alone can count.
    bool matchesNeverOverlap = false;
    /// Tried before the first pass, unless that alone can count.
    std::optional<Skimming> skimming;
    Isa isa = Isa::Scalar;
};

/// Where both passes stand. Without `ends`, the first pass rests until it can begin afresh.
struct Place {
    Standing standing;
    std::optional<Config> ends;

    /// Whether a search that set out from here found what one from `truth` would.
    [[nodiscard]] bool standsFor(const Place& truth) const
    {
        return standing == truth.standing && (!ends || ends == truth.ends);
    }
};

/// The search of one stretch of the text. The last stretch includes the matches at the text's end.
struct Leg {
    Offset begin = 0;
    Offset end = 0;
    Place entry;
    Place exit;
    Tally tally;
};

/// Searches stretches of one text, for one thread. Its functions throw Halted or Error.
class Searcher {
public:
    /// The arguments must outlive it.
    Searcher(const Strategy& strategy, const Text& text, const Control& control);

    /// The likely place at `begin`: where a run from `known`, a true place earlier in the text, gets over the
    /// `lookBack` bytes before it.
    [[nodiscard]] Place guess(Offset begin, std::size_t lookBack, const Place& known);
    /// With Detail::Starts it measures all matches but the first, whose start may depend on earlier ones.
    /// Progress is reported under `thread`, if that is given.
    [[nodiscard]] Leg search(Offset begin, Offset end, Place entry, Detail detail,
                             std::optional<int> thread = {});
    /// `floor` is the end of the match before, or 0. The waypoints ascend, and may be of any matches.
    [[nodiscard]] Offset startOf(const Found& match, Offset floor, std::span<const Waypoint> waypoints)
    {
        if (match.length != Found::kUnmeasured)
            return match.end - match.length;
        if (const auto& length = m_strategy.program.fixedLength[match.pattern])
            return match.end - *length;
        return findStart(match, floor, waypoints);
    }

private:
    void searchBlock(Bytes bytes, Offset at, Tally& tally);
    /// These five search some first part of the bytes, and give its length; 0 asks for another call.
    std::size_t skim(Bytes bytes, Offset at, Tally& tally);
    std::size_t searchAfterFirstPass(Bytes bytes, Offset at, Tally& tally);
    std::size_t searchByEnds(Bytes bytes, Offset at, Tally& tally);
    std::size_t searchByClaims(Bytes bytes, Offset at, Tally& tally);
    std::size_t searchWithoutFirstPass(Bytes bytes, Offset at, Tally& tally);
    /// The first pass after these bytes, if they settle it.
    [[nodiscard]] std::optional<Config> firstPassAfter(Bytes bytes);
    /// Walks the bytes, but tells only of the matches that are final after them. Gives the end of the last of
    /// those, or 0.
    Offset walkForFinalMatches(Bytes bytes, Offset at, Tally& tally);
    [[nodiscard]] StartFinder& starts();
    void restFirstPass();
    void measure(Tally& tally);
    [[nodiscard]] Offset findStart(const Found& match, Offset floor, std::span<const Waypoint> waypoints);

    const Strategy& m_strategy;
    const Text& m_text;
    const Control& m_control;
    SpanWalker m_walker;
    std::unique_ptr<Walker> m_firstPass;
    std::size_t m_blockSize;
    std::optional<Config> m_ends;
    Config m_trial;
    /// What the first pass has settled since it last met an end.
    std::size_t m_bareBytes = 0;
    /// How many bytes it lists the ends of at once. It grows while that pays.
    std::size_t m_listedBytes;
    std::vector<Hit> m_hits;
    BackOff m_firstPassRest;
    BackOff m_skimmingRest;
    std::optional<StartFinder> m_starts;
    std::optional<Arbiter> m_arbiter;
    std::vector<std::uint8_t> m_buffer;
};

} // namespace automata::spans
