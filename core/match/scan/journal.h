#pragma once

#include "core/match/scan/summary.h"
#include "core/support/stopwatch.h"

#include <mutex>

namespace automata {

/// What really happened in a scan, in seconds from its start.
struct Timeline {
    /// A second reading of a chunk, from its true entry.
    struct SecondPass {
        enum class Purpose {
            /// The guess was wrong.
            Repair,
            /// The summary does not tell how many matches there are, or where.
            FindMatches,
        };

        Purpose purpose = Purpose::Repair;
        int thread = 0;
        double started = 0;
        /// Nothing while it runs.
        std::optional<double> finished;
    };

    struct ChunkRun {
        std::size_t index = 0;
        Offset begin = 0;
        Offset end = 0;
        int thread = 0;
        double started = 0;
        /// Nothing while it runs.
        std::optional<double> finished;
        Picture picture;
        /// The true run through the chunk, known once the reduction has reached it.
        std::optional<Picture::Arrow> route;
        std::uint64_t count = 0;
        std::optional<SecondPass> secondPass;

        [[nodiscard]] bool wasRepaired() const
        {
            return secondPass && secondPass->purpose == SecondPass::Purpose::Repair;
        }
    };
    /// One step of the reduction: the chunks [first, middle) joined with [middle, last).
    struct Join {
        std::size_t first = 0;
        std::size_t middle = 0;
        std::size_t last = 0;
        int thread = 0;
        double finished = 0;
        Picture picture;
    };

    /// How many chunks there are; only the first ones are recorded, in the order they were started.
    std::size_t chunkCount = 0;
    int threads = 1;
    std::vector<ChunkRun> chunks;
    std::vector<Join> joins;
};

/// Records a timeline while threads write to it and a display reads it.
class Journal {
public:
    explicit Journal(std::size_t maxChunks = 1024) : m_maxChunks(maxChunks) {}

    [[nodiscard]] Timeline snapshot() const;
    [[nodiscard]] double now() const;

    /// Forgets everything and starts the clock.
    void begin(std::size_t chunkCount, int threads);
    [[nodiscard]] bool records(std::size_t chunk) const { return chunk < m_maxChunks; }
    void chunkStarted(std::size_t chunk, Offset begin, Offset end, int thread);
    void chunkFinished(std::size_t chunk, Picture picture);
    void secondPassStarted(std::size_t chunk, Timeline::SecondPass::Purpose purpose, int thread);
    void secondPassFinished(std::size_t chunk);
    void chunkSettled(std::size_t chunk, Picture::Arrow route, std::uint64_t count);
    void joined(Timeline::Join join);

private:
    std::size_t m_maxChunks;
    mutable std::mutex m_mutex;
    Stopwatch m_clock;
    Timeline m_timeline;
    std::vector<std::size_t> m_placeOf;
};

} // namespace automata
