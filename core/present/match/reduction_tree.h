#pragma once

#include "core/match/scan/journal.h"
#include "core/match/scan/options.h"

namespace automata {

/// A timeline as the tree that its reduction made.
struct ReductionTree {
    struct Node {
        /// It stands for the chunks [first, last).
        std::size_t first = 0;
        std::size_t last = 0;
        /// 0 for a chunk.
        std::size_t level = 0;
        /// A join that is a step in a row from left to right, and stands below its right child alone.
        bool chained = false;
        std::optional<std::size_t> left;
        std::optional<std::size_t> right;
        Offset begin = 0;
        Offset end = 0;
        int thread = 0;
        /// Nothing while it has not begun, or not ended. A join has only its end recorded.
        std::optional<double> started;
        std::optional<double> finished;

        Picture picture;
        std::optional<Picture::Arrow> route;
        std::uint64_t count = 0;
        std::optional<Timeline::SecondPass> secondPass;
        /// A chunk that was guessed wrongly, or a join whose chunks do not meet where they were guessed to.
        bool wrongGuess = false;
        /// The start of a chunk's text, printable, if the text is in memory.
        std::string text;
    };

    Reduction kind = Reduction::Tree;
    /// Node n is chunk n for n below `leaves`; the joins follow, each after its children.
    std::vector<Node> nodes;
    std::size_t leaves = 0;
    std::size_t levels = 1;
    /// Of the scan, which may have more chunks than were recorded.
    std::size_t chunkCount = 0;
    int threads = 1;
    std::size_t wrongGuesses = 0;
    /// When the last recorded chunk was summarised, when the last join was made, and the last of all that was
    /// recorded.
    double scanEnd = 0;
    double joinEnd = 0;
    double end = 0;
};

/// Takes a timeline of a scan that may still be running. Never reads a file.
[[nodiscard]] ReductionTree reductionTree(Timeline timeline, Reduction kind, const Text& text);

struct ThreadWork {
    std::size_t chunks = 0;
    Offset bytes = 0;
    /// The time it spent on them, and on second passes.
    double seconds = 0;
};

/// What each thread had done at a moment, by the recorded chunks. Of a chunk that was running then, the share
/// of its bytes that corresponds to the time counts.
[[nodiscard]] std::vector<ThreadWork> workAt(const ReductionTree& tree, double moment);

/// A moment of a slow replay.
struct ReplayMoment {
    double moment = 0;
    double slowdown = 1;
    bool over = false;
};

/// The scan, the reduction and any second passes after it are each stretched to a few seconds, since the
/// reduction takes thousands of times less than the others.
[[nodiscard]] ReplayMoment replayAt(const ReductionTree& tree, double secondsPlayed);

} // namespace automata
