#pragma once

#include "core/input/text.h"
#include "core/sfa/sfa.h"

namespace automata {

/// One thread's way to run an SFA over bytes. A mapping has collapsed when all its images but the dead state
/// are one state: from there on the SFA does what the DFA does from that state.
class MappingRun {
public:
    struct Stop {
        /// Valid until the next run().
        MappingId mapping = kIdentity;
        std::size_t walked = 0;
        /// The one image, which is the dead state if there is no other; kNoState if it has not collapsed.
        StateId image = kNoState;
    };

    virtual ~MappingRun() = default;

    /// Runs until the mapping has collapsed or the bytes end. `from` is the identity or the last stop.
    [[nodiscard]] virtual Stop run(MappingId from, Bytes bytes, const Control& control) = 0;
    [[nodiscard]] virtual Mapping mapping(MappingId id) const = 0;
};

/// Runs an SFA that was built whole, which must outlive the run.
[[nodiscard]] std::unique_ptr<MappingRun> runOf(const Sfa& sfa);

/// The lazy SFA: builds only the mappings that the text leads to, in a cache that is emptied when it is full.
[[nodiscard]] std::unique_ptr<MappingRun> lazyRunOf(const Dfa& dfa, std::size_t cacheBytes);

} // namespace automata
