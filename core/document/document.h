#pragma once

#include "core/analysis/analysis.h"
#include "core/formats/source.h"
#include "core/match/scan/options.h"

namespace automata {

enum class Expectation { Accept, Reject };
template <>
struct Names<Expectation> {
    static constexpr std::array list{"accept", "reject"};
};

struct TestWord {
    /// The word's bytes, with no escapes; empty for ε.
    std::string word;
    /// Without one, the verdict is only shown.
    std::optional<Expectation> expected;
    bool operator==(const TestWord&) const = default;
};

/// A piece of work as it is saved in an `.automata` file.
struct Document {
    std::string title;
    std::string notes;
    /// Its rules and its alphabet are saved; what a reader remarked on is not.
    Source source;
    /// The source that this one took the place of, to go back to; without rules if there is none.
    Source setAside;
    AnalysisOptions options;
    /// What is in the editor, which may or may not be the source's only rule as well.
    Drawing drawing;
    std::vector<TestWord> tests;
    /// The pattern that the source is compared with, as typed, and its notation.
    std::string comparedWith;
    Notation comparedNotation = Notation::Perl;

    // Where the reader left off. These are saved, but to change them is no edit.
    Stage stage = Stage::MinDfa;
    /// The word being stepped through, as typed.
    std::string word;
    /// The tab in front: "explore", "watch", "draw", "check", "explosion", "match" or "race".
    std::string page = "explore";
    /// The Match page's mode, if one was chosen.
    std::optional<Mode> matchMode;

    /// A JSON object with the keys of the file that this version does not know, which are written back; or
    /// empty.
    std::string unknownKeys;
};

/// Whether the two differ only in where the reader left off, or in what is set aside.
[[nodiscard]] bool hasSameContent(const Document& left, const Document& right);

} // namespace automata
