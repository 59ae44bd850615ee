#pragma once

#include "core/formats/source.h"
#include "core/present/match/match_density.h"
#include "core/present/match/reference_timing.h"

#include <map>

namespace automata {

/// A file to open, or a text that is at hand already.
struct SessionInput {
    std::filesystem::path path;
    std::shared_ptr<const Input> ready;
};

/// Everything that one press of Run matches.
struct SessionRequest {
    std::shared_ptr<const Source> source;
    std::shared_ptr<const Language> language;
    std::vector<SessionInput> inputs;
    InputOptions reading;
    /// Without `perPattern`, patterns are still counted apart where that is cheap.
    MatchOptions options;
    /// Where the chunk size is 0, cut the text into this many chunks; 0 leaves it to the scan.
    std::size_t chunks = 0;
    /// The engine is only a wish: `auto` runs if it does not fit a small budget.
    bool engineIsWish = false;
};

/// What is known of one input so far. Each phase adds to it; the counters and the journal are live.
struct FileRun {
    enum class Phase { Reading, Building, Scanning, Listing, Timing, Done };
    /// The journal holds no more chunks than this.
    static constexpr std::size_t kRecordedChunks = 1024;

    std::size_t index = 0;
    std::string name;
    Phase phase = Phase::Reading;
    MatchOptions options;

    std::shared_ptr<const Progress> reading;
    std::shared_ptr<const Input> input;
    /// Opening it again would take long or, for a pipe, give something else.
    bool worthKeeping = false;
    std::optional<std::string> encodingHint;
    std::optional<std::string> anchorHint;

    std::shared_ptr<const Progress> building;
    std::shared_ptr<const Language> language;
    std::shared_ptr<const Matcher> matcher;
    /// The engine that was wished for and did not fit.
    std::optional<Engine> passedOver;

    std::shared_ptr<const Progress> scanning;
    std::shared_ptr<const Journal> journal;
    std::optional<MatchResult> result;
    std::shared_ptr<const LineIndex> lines;
    std::shared_ptr<const MatchList> listed;
    /// Not for a whole text.
    std::shared_ptr<const MatchDensity> density;
    /// Why a whole text was rejected.
    std::string rejection;
    /// Of `dfa`, `auto` and `sfa`, unless that is the one that ran; none if the run has no speed.
    std::map<Engine, ReferenceTiming> references;

    /// Why it ended early.
    std::string error;
    std::optional<Halt> halt;

    /// Fewer than the text has if the run died early.
    [[nodiscard]] Offset bytesRead() const { return std::min(scanning->done(), result->bytes); }
    [[nodiscard]] bool stoppedEarly() const { return bytesRead() < result->bytes / 100 * 99; }
    /// Bytes a second; nothing if it read too little to be timed, or stopped early.
    [[nodiscard]] std::optional<double> speed() const;
};

/// Matches the inputs in turn, and then times other engines on the largest. `publish` is called on this
/// thread whenever an input enters a phase. An input that fails ends with its error, and the others go on.
/// Throws Halted only when cancelled.
void runSession(const SessionRequest& request, const Control& control,
                const std::function<void(const FileRun&)>& publish);

} // namespace automata
