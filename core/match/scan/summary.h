#pragma once

#include "core/input/text.h"
#include "core/support/ids.h"

#include <memory>
#include <optional>

namespace automata {

/// All that a method remembers between two bytes: one DFA state, a set of NFA states, a state for each c-DFA.
/// Equal situations must have equal vectors.
using Config = std::vector<StateId>;

/// What a stretch of text does to a run that enters it in a known configuration.
struct Passage {
    Config exit;
    /// The matches that end before one of its bytes, leaving out the first `uncounted` bytes.
    std::uint64_t count = 0;
    /// A start whose matches depend on the entry; the scan walks it again once that is known.
    Offset uncounted = 0;
};

/// A summary as people are shown it.
struct Picture {
    static constexpr std::size_t kMaxArrows = 64;
    struct Arrow {
        Config from;
        Config to;
    };

    struct NamedMapping {
        std::uint32_t number = 0;
        /// A shortest text that has this mapping.
        std::string word;
    };

    /// A few words: "f4", "3 routes", "guess".
    std::string title;
    /// The first of the arrows that do not end in the dead state, and how many there are.
    std::vector<Arrow> arrows;
    std::size_t arrowCount = 0;
    /// For enumeration and PaREM, the DFA states that the chunk was run from.
    std::optional<Config> starts;
    /// Named sets that explain the starts: PaREM's S and L.
    std::vector<std::pair<std::string, Config>> sets;
    /// Whether an entry was guessed from the bytes before a chunk. A join of guesses has no arrow if one
    /// chunk did not end where the next was guessed to begin.
    bool guessed = false;
    /// Not a summary, but the route of the true run from the start of the text.
    bool isTrueRun = false;
    /// For a state of an SFA that was built whole.
    std::optional<NamedMapping> mapping;
};

class Summary;
using SummaryPtr = std::shared_ptr<const Summary>;

/// What a chunk, or a run of chunks, does to whatever enters it. Immutable.
class Summary {
public:
    virtual ~Summary() = default;

    /// Nothing if the summary does not cover this entry; the scan then walks the chunk again.
    /// A composed summary covers an entry only if its parts do, and its counts are not used.
    [[nodiscard]] virtual std::optional<Passage> pass(const Config& entry) const = 0;
    /// This stretch followed by another, which the same method made.
    [[nodiscard]] virtual SummaryPtr then(const Summary& next) const = 0;
    [[nodiscard]] virtual Picture picture() const = 0;
};

} // namespace automata
