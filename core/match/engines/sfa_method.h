#pragma once

#include "core/match/engines/engines.h"
#include "core/match/engines/lanes.h"

namespace automata {

/// Sin'ya's matching: a chunk is run through the SFA from the identity, so it needs no start state. Once its
/// mapping has collapsed the run goes on in the DFA, where it can count, and the lanes of a block find their
/// states in the same way. Without an SFA, each thread builds a lazy one of at most `cacheBytes`.
[[nodiscard]] Plan planSfaOn(std::shared_ptr<const LaneMethod> lanes, std::shared_ptr<const Sfa> sfa,
                             std::size_t cacheBytes, Isa isa);

/// The size of each thread's cache of lazily built states.
[[nodiscard]] std::size_t cacheBytesFor(const Control& control);

} // namespace automata
