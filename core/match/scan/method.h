#pragma once

#include "core/automata/guard.h"
#include "core/match/scan/chunk.h"
#include "core/match/scan/summary.h"

namespace automata {

/// A match by its end.
struct Hit {
    Offset end = 0;
    PatternId pattern{};
    auto operator<=>(const Hit&) const = default;
};

/// Appends the matches of those `accepts` that hold at `end`, before a byte of kind `next`.
inline void appendHits(std::span<const Accept> accepts, After next, Offset end, std::vector<Hit>& hits)
{
    for (const Accept& accept : accepts)
        if (accept.after.has(next))
            hits.push_back({end, accept.pattern});
}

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

    /// advance(), appending the matches in order. The default goes byte by byte.
    virtual void list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits);

    /// What the chunk does to whatever enters it. `known` is the true configuration at some earlier place,
    /// and at the chunk's start if that is 0. The default guesses the entry, by running from `known` over the
    /// bytes just before the chunk, and walks the chunk from there; the reduction checks the guess.
    [[nodiscard]] virtual SummaryPtr summarize(const Chunk& chunk, const Config& known);

    /// advance() over a whole chunk, stopping when it is dead.
    Passage walk(Config entry, const Chunk& chunk);
};

/// A way to match, built for one language and scope. Immutable, and it outlives its walkers.
class Method {
public:
    struct Traits {
        /// Summaries cover one guessed entry, so chunks are kept short and the guesses are checked often.
        bool guesses = true;
        /// The text is one chunk, walked by one thread.
        bool sequential = false;
        /// The bytes between two looks at the stop token: at most some milliseconds of work.
        std::size_t blockSize = 16 * kKiB;
        /// The memory its automata take.
        std::size_t bytes = 0;
    };

    virtual ~Method() = default;

    [[nodiscard]] virtual Config start() const = 0;
    [[nodiscard]] virtual std::unique_ptr<Walker> walker() const = 0;
    [[nodiscard]] virtual Traits traits() const = 0;
};

} // namespace automata
