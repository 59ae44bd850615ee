#pragma once

#include "core/analysis/stage.h"
#include "core/csdfa/csdfa.h"
#include "core/csdfa/delta_fa.h"

namespace automata {

// Both stages are the paper's structures, which search and read bytes, whatever the analysis' options say.

struct DeltaStage {
    /// The minimal searching DFA.
    Dfa dfa;
    DeltaFa delta;
};

struct CsdfaStage {
    Segmentation segmentation;
    FailurelessDfa failureless;
    /// Nothing if the failureless DFA halted.
    std::optional<Csdfa> csdfa;
    StageSize size;
};

/// `depth` is as for segmentPatterns(). Throws Halted if there is no part to show.
[[nodiscard]] CsdfaStage buildCsdfaStage(const Language& language, std::optional<std::size_t> depth,
                                         const Control& control = {});

[[nodiscard]] StageSize sizeOf(const DeltaFa& delta);

} // namespace automata
