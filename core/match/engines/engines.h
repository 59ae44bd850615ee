#pragma once

#include "core/automata/dfa.h"
#include "core/match/scan/options.h"
#include "core/match/spans/span_selector.h"
#include "core/support/translation.h"

namespace automata {

/// What a method is built for.
struct Task {
    const Language& language;
    Scope scope;
    const MatchOptions& options;
    const Control& control;
    /// The scan will want the place or the pattern of each hit, and not only their number.
    bool listsHits = false;

    /// The NFA over bytes whose accepted patterns are what the scope counts. Throws Halted.
    [[nodiscard]] std::shared_ptr<const Nfa> nfa(NfaKind kind) const;
    /// The minimal DFA of that NFA. Throws Halted.
    [[nodiscard]] std::shared_ptr<const Dfa> dfa() const;
    /// Progress begins again, and counts mappings. Throws Halted.
    [[nodiscard]] std::shared_ptr<const Sfa> sfa(std::shared_ptr<const Dfa> dfa) const;
};

/// A method, and what it is.
struct Plan {
    std::shared_ptr<const Method> method;
    /// An engine's name, or for a choice of `auto` that no engine names, the method's.
    std::string engine;
    /// Sentences on what was built, what was chosen, and why.
    std::vector<std::string> reasons;
    /// The method accepts for each span, somewhere after its end, and not at the ends of matches.
    bool runsSpanDfa = false;
    /// A sample of the text had next to no hits.
    bool expectsFewHits = false;
    /// In spans mode, what turns the method's hits into spans; null if there is one hit for each span.
    std::shared_ptr<const SpanLayer> spans;
};

/// The reason to give for Walker::summarize() as it is.
inline constexpr const char* kGuessReason = translatable(
    "Each chunk guesses its entry from the bytes before it, and the reduction checks the guess.");

// One for each engine. They throw Halted if the method's automaton does not fit the budget.

[[nodiscard]] Plan planNfa(const Task& task);
[[nodiscard]] Plan planDfa(const Task& task);
[[nodiscard]] Plan planEnumerate(const Task& task);
[[nodiscard]] Plan planParem(const Task& task);
[[nodiscard]] Plan planSfa(const Task& task);
[[nodiscard]] Plan planLazySfa(const Task& task);
[[nodiscard]] Plan planNsfa(const Task& task);
[[nodiscard]] Plan planCdfa(const Task& task);
[[nodiscard]] Plan planDelta(const Task& task);
[[nodiscard]] Plan planCsdfa(const Task& task);

} // namespace automata
