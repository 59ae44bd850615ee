#pragma once

#include "core/input/input.h"
#include "core/match/scan/options.h"
#include "core/sfa/ladder.h"

namespace automata {

/// What is varied from one measurement to the next.
enum class Sweep {
    Engines,      ///< each engine once
    Threads,      ///< each engine on more and more threads
    Size,         ///< each engine, and `dfa` to compare with, on longer and longer beginnings of the input
    Construction, ///< each way to build the SFA; needs no input
};
template <>
struct Names<Sweep> {
    static constexpr std::array list{"engines", "threads", "size", "construction"};
};

struct RaceOptions {
    Sweep sweep = Sweep::Engines;
    /// Without any, defaultEngines().
    std::vector<Engine> engines;
    /// Its engine is ignored.
    MatchOptions match;
    /// The construction ladder climbs the SFA of the searching DFA.
    bool search = false;
    /// The seconds that one construction or one scan may take.
    double limit = 2;
    /// In Sweep::Engines, each paper's engine also runs in its plain form, after the tuned one.
    bool plain = false;
};

enum class LapEnd {
    Finished,
    CutOff,  ///< the scan ran out of time; its speed is that of the part it read
    Refused, ///< the engine could not run
};
template <>
struct Names<LapEnd> {
    static constexpr std::array list{"finished", "cut-off", "cannot-run"};
};

/// One engine on one input with one number of threads. Times are the least of a few runs.
struct Lap {
    Engine engine = Engine::Auto;
    bool plain = false;
    /// What ran, which for `auto` is its choice.
    std::string method;
    int threads = 1;
    /// Fewer than `threads` for a sequential engine or a text of few chunks.
    int threadsUsed = 1;
    Offset size = 0;
    /// Less than `size` if the scan was cut off, or a whole text was rejected before its end.
    Offset scanned = 0;
    double buildSeconds = 0;
    double scanSeconds = 0;
    std::size_t memory = 0;
    LapEnd end = LapEnd::Finished;
    /// Known if it finished.
    std::optional<std::uint64_t> count;
    /// If it was cut off, its speed on a short beginning, where that is the lower.
    std::optional<double> trialSpeed;
    /// Why it could not run.
    std::string reason;

    /// "sfa", "sfa-plain"
    [[nodiscard]] std::string name() const { return std::string(nameOf(engine)) + (plain ? "-plain" : ""); }
    /// Bytes a second; 0 if nothing was read.
    [[nodiscard]] double speed() const
    {
        return trialSpeed.value_or(scanSeconds > 0 ? static_cast<double>(scanned) / scanSeconds : 0);
    }
    [[nodiscard]] bool diedEarly() const { return end == LapEnd::Finished && scanned < size; }
};

struct RaceResults {
    Sweep sweep = Sweep::Engines;
    int cores = coreCount();
    /// Grouped by engine; within one, by ascending threads or size.
    std::vector<Lap> laps;
    std::vector<Rung> rungs;

    [[nodiscard]] bool empty() const { return laps.empty() && rungs.empty(); }
    /// In the order they ran.
    [[nodiscard]] std::vector<Engine> engines() const;
    [[nodiscard]] std::vector<Lap> lapsOf(Engine engine) const;
};

/// What a race is about to do. The control's progress then counts the states or bytes of this step.
struct RaceStep {
    /// "sfa: building"
    std::string title;
    enum class Counts { States, Bytes } counts = Counts::States;
    /// How many of all the measurements are behind.
    std::size_t done = 0;
    std::size_t total = 1;
};

/// Is called before each step, with the results so far.
using RaceObserver = std::function<void(const RaceResults&, const RaceStep&)>;

/// All engines for Sweep::Engines; for a sweep, few enough to tell their lines apart.
[[nodiscard]] std::vector<Engine> defaultEngines(Sweep sweep);
/// 1, 2, 3, 4, 6, 8, 12 and so on, and `cores`, up to twice the cores or to `threads` if that is more.
[[nodiscard]] std::vector<int> threadSteps(int cores, int threads);
/// 1 KiB, 4 KiB, 16 KiB and so on, and `size`.
[[nodiscard]] std::vector<Offset> sizeSteps(Offset size);

/// Measures one thing at a time. Throws Halted when cancelled, or if the ladder's DFA does not fit the
/// budget, and Error if the input cannot be read.
[[nodiscard]] RaceResults runRace(const std::shared_ptr<const Language>& language, const Input& input,
                                  const RaceOptions& options, const Control& control = {},
                                  const RaceObserver& observer = {});

} // namespace automata
