#pragma once

#include "core/sfa/construction.h"

#include <functional>

namespace automata {

/// Jung et al.'s constructions, each with one idea more than the one before, and then our own.
inline constexpr std::array kLadder{
    Construction::Baseline, Construction::Fingerprint, Construction::Hash, Construction::BySymbol,
    Construction::ByGroup,  Construction::Transposed,  Construction::Auto};

/// One construction's run on a DFA. If it was cut off or halted, the numbers are those of the part it built.
struct Rung {
    Construction construction = Construction::Auto;
    int threads = 1;
    double seconds = 0;
    std::size_t states = 0;
    std::size_t bytes = 0;
    SearchCounts counts;
    /// It ran out of time.
    bool cutOff = false;
    /// The budget that it met.
    std::optional<Halt> halt;

    [[nodiscard]] bool isFinished() const { return !cutOff && !halt; }
};

/// Times one construction, and stops it after `seconds`. Throws Halted only when cancelled.
[[nodiscard]] Rung runRung(const std::shared_ptr<const Dfa>& dfa, Construction construction, double seconds,
                           const Control& control = {});

/// Runs all of kLadder in turn, giving each `secondsPerRung`, and tells `onRung` of each as it ends. Progress
/// starts again at each rung. Throws Halted only when cancelled.
std::vector<Rung> runLadder(const std::shared_ptr<const Dfa>& dfa, double secondsPerRung,
                            const Control& control = {}, const std::function<void(const Rung&)>& onRung = {});

} // namespace automata
