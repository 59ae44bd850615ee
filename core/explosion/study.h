#pragma once

#include "core/explosion/blame.h"
#include "core/explosion/growth.h"

#include <mutex>

namespace automata {

/// One rule searched for alone.
struct RuleSize {
    /// Why it cannot be read; the sizes are then empty.
    std::string error;
    StageSize nfa;
    StageSize dfa;
};

/// By place in the source.
using RuleSizes = std::map<std::size_t, std::shared_ptr<const RuleSize>>;

/// What is known of a set of rules so far.
struct Findings {
    RuleSizes rules;
    FormSizes table;
    std::map<GrowthAxis, Growth> growth;
    std::shared_ptr<const Blame> blame;
};

/// The work behind the Explosion page, for one source, one n and one budget. Threads run its parts while a
/// display reads the findings. A part that was cancelled goes on where it stopped.
class Study {
public:
    enum class Part { Rules, Table, GrowthByCount, GrowthByRules, Blame };

    Study(std::shared_ptr<const Source> source, std::size_t n, Budget budget);

    /// Waits for any earlier run of the same part. Throws Halted when cancelled, or if blame has no NFA
    /// within the budget, and Error past a limit on the whole source.
    void run(Part part, int threads = 1, std::stop_token stop = {});

    [[nodiscard]] Findings findings() const;
    /// Changes whenever the findings do.
    [[nodiscard]] std::uint64_t version() const { return m_version; }
    /// Takes over the sizes of the rules that `earlier` has too.
    void inherit(const Study& earlier);

private:
    void measureRules(const Control& control);
    void measureTable(const Control& control);
    void grow(GrowthAxis axis, const Control& control);
    void record(const std::function<void(Findings&)>& change);

    std::shared_ptr<const Source> m_source;
    std::size_t m_n;
    Budget m_budget;
    std::array<std::mutex, 5> m_running;
    mutable std::mutex m_mutex;
    Findings m_findings;
    std::atomic<std::uint64_t> m_version{0};
};

} // namespace automata
