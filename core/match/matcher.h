#pragma once

#include "core/automata/scope.h"
#include "core/input/input.h"
#include "core/match/scan/journal.h"
#include "core/match/scan/options.h"
#include "core/match/scan/result.h"

namespace automata {

class HitConsumer;
struct Plan;

/// Patterns made ready for matching, in one mode with one engine. Immutable, so several scans may share it.
class Matcher {
public:
    /// Builds the automata. `like` is the input to come: its kind decides between text and FASTA records, and
    /// `auto` plans by its size and a sample. Progress counts states. Throws Halted when cancelled or when a
    /// named engine does not fit the budget, and Error for an instruction set that this processor lacks or an
    /// engine that has no plain form.
    Matcher(std::shared_ptr<const Language> language, const MatchOptions& options, const Input& like,
            const Control& control = {});

    /// Whether it should scan this input too: it is of the same kind, FASTA or not, and if `auto` planned,
    /// not many times as large as the one it was built for.
    [[nodiscard]] bool suits(const Input& input) const;
    /// What runs: never "auto".
    [[nodiscard]] const std::string& engine() const;
    /// Sentences on what was built and chosen, and why.
    [[nodiscard]] const std::vector<std::string>& reasons() const;
    /// Whether the spans are made of the method's hits, so that to count those is not enough.
    [[nodiscard]] bool picksSpans() const;
    /// Whether it runs a span DFA, whose states are not those of the patterns' own DFA.
    [[nodiscard]] bool runsSpanDfa() const;
    [[nodiscard]] double buildSeconds() const { return m_buildSeconds; }
    /// The memory that the automata take.
    [[nodiscard]] std::size_t bytes() const;

    /// Progress counts bytes. With a sink, a matcher that was built only to count spans builds another.
    /// Throws Halted when cancelled, and Error if the file cannot be read.
    [[nodiscard]] MatchResult scan(const Input& input, const Control& control = {},
                                   const MatchSink& sink = {}, Journal* journal = nullptr) const;

private:
    [[nodiscard]] Matcher forListing(const Input& input, const Control& control, bool allowsSpanDfa) const;
    /// Null if the scan's count is all that is wanted.
    [[nodiscard]] std::unique_ptr<HitConsumer> consumerFor(const Text& text, MatchOutput& output,
                                                           const Control& control) const;

    std::shared_ptr<const Language> m_language;
    MatchOptions m_options;
    Scope m_scope;
    Offset m_plannedSize;
    std::shared_ptr<const Plan> m_plan;
    double m_buildSeconds = 0;
};

} // namespace automata
