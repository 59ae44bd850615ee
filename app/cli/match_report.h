#pragma once

#include "core/match/matcher.h"

namespace automata {

/// The sums over all files of one `automata match`.
struct MatchTotals {
    std::shared_ptr<const Language> language;
    /// Its threads are the most that any file used.
    MatchResult sum;
    std::size_t files = 0;
    bool records = false;
    std::string engine;
    /// With --explain.
    std::vector<std::string> reasons;
    /// Opening, unpacking and decoding the files; and reading the patterns and building the automata.
    double readSeconds = 0;
    double buildSeconds = 0;
    /// A named engine did not fit the budget.
    std::optional<Halt> halt;
};

/// Prints what `automata match` finds, as it finds it.
class MatchReport {
public:
    struct Style {
        Mode mode = Mode::Lines;
        bool list = false;
        bool explain = false;
        bool plain = false;
        bool severalFiles = false;
    };

    virtual ~MatchReport() = default;

    /// The input lives until file() is called for it, or begin() again.
    virtual void begin(const Input& input) = 0;
    virtual void match(const Language& language, const Input& input, const Match& match) = 0;
    /// The timeline is empty without --explain.
    virtual void file(const Input& input, const MatchResult& result, const Timeline& timeline) = 0;
    virtual void finish(const MatchTotals& totals) = 0;
};

[[nodiscard]] std::unique_ptr<MatchReport> makePlainReport(MatchReport::Style style);
[[nodiscard]] std::unique_ptr<MatchReport> makeJsonReport(MatchReport::Style style);

} // namespace automata
