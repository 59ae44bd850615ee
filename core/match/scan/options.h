#pragma once

#include "core/automata/build_nfa.h"
#include "core/input/text.h"
#include "core/sfa/sfa.h"
#include "core/support/isa.h"

namespace automata {

enum class Mode { Lines, Whole, Ends, Spans };
template <>
struct Names<Mode> {
    static constexpr std::array list{"lines", "whole", "ends", "spans"};
};

enum class Engine { Auto, Nfa, Dfa, Enumerate, Parem, Sfa, LazySfa, Nsfa, Cdfa, Delta, Csdfa };
template <>
struct Names<Engine> {
    static constexpr std::array list{"auto",     "nfa",  "dfa",  "enumerate", "parem", "sfa",
                                     "lazy-sfa", "nsfa", "cdfa", "delta",     "csdfa"};
};

/// Whether the engine is a paper's, and so also exists as it is printed there.
[[nodiscard]] constexpr bool hasPlainForm(Engine engine)
{
    return engine == Engine::Enumerate || engine == Engine::Parem || engine == Engine::Sfa ||
           engine == Engine::Nsfa || engine == Engine::Cdfa || engine == Engine::Csdfa;
}

enum class Reduction { Tree, Sequential };
template <>
struct Names<Reduction> {
    static constexpr std::array list{"tree", "sequential"};
};

struct MatchOptions {
    Mode mode = Mode::Lines;
    Engine engine = Engine::Auto;
    Reduction reduction = Reduction::Tree;
    Isa isa = Isa::Auto;
    /// Exact; 0 chooses by the size of the text and the number of threads.
    Offset chunkSize = 0;
    /// In whole mode, ignore one final line break.
    bool trim = false;
    /// Also count the matches of each pattern, which takes a look at every match.
    bool perPattern = false;
    NfaKind nfa = NfaKind::Glushkov;
    Construction construction = Construction::Auto;
    /// For `cdfa`: combine the c-DFAs until at most this many are left; 0 keeps the minimal partition.
    std::size_t constituents = 0;
    /// For `cdfa`: run it as a pipeline of this many stages; 0 or 1 runs it over chunks.
    std::size_t pipelineStages = 0;
    /// For `csdfa`: the depth limit of segments, 0 for no segmentation; without it, the best for each
    /// pattern.
    std::optional<std::size_t> depth;
    /// Run the engine's algorithm as its paper prints it.
    bool plain = false;
    /// Scans will be given a sink. `auto` plans by this, and the results do not depend on it.
    bool lists = false;
    /// Lets `auto` run a span DFA, whose run may be lost.
    bool allowsSpanDfa = true;
};

} // namespace automata
