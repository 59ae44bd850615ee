#pragma once

#include "core/match/kernels/hits.h"
#include "core/match/scan/chunk.h"
#include "core/match/scan/summary.h"

namespace automata {

/// One thread's use of a method, with its caches. A match is counted when the byte after it is read, since
/// `$` and `\b` depend on that byte; the scan itself asks accepted() at the end of the text.
class Walker {
public:
    virtual ~Walker() = default;

    /// Moves `config` over the bytes, and counts the pairs of pattern and offset accepted before one of them.
    virtual std::uint64_t advance(Config& config, Bytes bytes) = 0;
    /// What is accepted in a configuration, normalized; valid until the next call.
    [[nodiscard]] virtual std::span<const Accept> accepted(const Config& config) = 0;
    /// Whether nothing can be accepted any more.
    [[nodiscard]] virtual bool isDead(const Config& config) const = 0;

    /// advance(), appending the matches in order. The default counts first, and goes byte by byte only
    /// through small parts that hold a match.
    virtual void list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits);

    /// What the chunk does to whatever enters it. `known` is the true configuration at some earlier place,
    /// and at the chunk's start if that is 0. The default walks the chunk from guess().
    [[nodiscard]] virtual SummaryPtr summarize(const Chunk& chunk, const Config& known);

    /// The likely entry of a chunk: where a run from `known` gets over the bytes just before it. The
    /// reduction checks it.
    [[nodiscard]] Config guess(const Chunk& chunk, const Config& known);
    /// advance() over a whole chunk, stopping when it is dead.
    Passage walk(Config entry, const Chunk& chunk);
};

/// A way to match, built for one language and scope. Immutable, and it outlives its walkers.
class Method {
public:
    struct Traits {
        /// Its walkers keep the default summarize(), so its guesses are checked often.
        bool guesses = true;
        /// The text is one chunk, walked by one thread.
        bool sequential = false;
        /// The bytes between two looks at the stop token: at most some milliseconds of work.
        std::size_t blockSize = 16 * kKiB;
        /// The memory its automata take.
        std::size_t bytes = 0;
        /// The memory of a chunk's summary and its share of the tree above, if that may be much.
        std::size_t summaryBytes = 0;
    };

    virtual ~Method() = default;

    [[nodiscard]] virtual Config start() const = 0;
    [[nodiscard]] virtual std::unique_ptr<Walker> walker() const = 0;
    [[nodiscard]] virtual Traits traits() const = 0;
};

/// A method that is no more than its walkers. `makeWalker` owns what they refer to.
[[nodiscard]] std::shared_ptr<const Method> makeMethod(Config start, Method::Traits traits,
                                                       std::function<std::unique_ptr<Walker>()> makeWalker);

} // namespace automata
