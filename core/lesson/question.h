#pragma once

#include "core/support/control.h"
#include "core/support/ids.h"
#include "core/syntax/symbol_set.h"

#include <functional>
#include <string>
#include <string_view>

namespace automata {

struct Feedback {
    enum class Kind { Right, Wrong, Unreadable };

    Kind kind{};
    /// Plain sentences.
    std::string text;
};

/// What students see and type for each state. No two are equal, and none holds a space or a comma.
using StateNames = IdVector<StateId, std::string>;

/// Asks for what the next step will show. It owns all that it reads.
struct Question {
    std::string prompt;
    /// How an answer is written.
    std::string hint;
    /// One right answer, as a student would type it.
    std::string answer;
    /// Throws Halted only when cancelled.
    std::function<Feedback(std::string_view guess, const Control&)> check;
    /// Not empty if the answer is a list of these states.
    StateNames states;
};

/// Why a state belongs to the answer, or does not, as a clause: "no edge reads a into it".
using StateReason = std::function<std::string(StateId)>;

/// "{q0, q2}" or "∅".
[[nodiscard]] std::string namedSet(const StateNames& names, std::span<const StateId> states);
[[nodiscard]] bool isAmong(std::span<const StateId> states, StateId state);

// A reason is called only while the question is made.

[[nodiscard]] Question askForStates(std::string prompt, const StateNames& names, std::vector<StateId> right,
                                    const StateReason& reason);
/// The image of each state in turn.
[[nodiscard]] Question askForMapping(std::string prompt, const StateNames& names, std::vector<StateId> right,
                                     const StateReason& reason);
/// `explain` is kept, and says what is wrong with a number.
[[nodiscard]] Question askForNumber(std::string prompt, std::size_t right,
                                    std::function<std::string(std::size_t guess)> explain);
[[nodiscard]] Question askYesOrNo(std::string prompt, bool right, std::string reason);
/// Any regex of the same language is right, in the perl or the textbook notation. `right` may be ε or ∅.
[[nodiscard]] Question askForRegex(std::string prompt, std::string right, Unit unit, std::string reason);

} // namespace automata
