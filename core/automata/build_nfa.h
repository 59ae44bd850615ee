#pragma once

#include "core/automata/scope.h"
#include "core/syntax/language.h"

namespace automata {

enum class NfaKind { Glushkov, Thompson };
template <>
struct Names<NfaKind> {
    static constexpr std::array list{"glushkov", "thompson"};
};

// NFAs are bounded by the limits on patterns, so only the budget of memory applies. All of these throw
// Halted.

/// All patterns in one draft, with their labels cut down to the language's alphabet.
[[nodiscard]] Draft draftOf(const Language& language, NfaKind kind, const Control& control = {});

/// The NFA that people look at: over the language's own unit and alphabet, so `.` or `é` is one edge.
/// `goal` is Language or Search.
[[nodiscard]] Nfa buildNfa(const Language& language, NfaKind kind, Goal goal, const Control& control = {});

/// The NFA that reads files: over all 256 bytes. A search passes over what is not in the alphabet, and finds
/// no empty match inside a character.
[[nodiscard]] Nfa buildByteNfa(const Language& language, NfaKind kind, Scope scope,
                               const Control& control = {});

/// The last step of buildByteNfa(), for a draft of the language that was changed in between.
[[nodiscard]] Nfa compileForBytes(Draft draft, const Language& language, Scope scope, const Control& control);

} // namespace automata
