#pragma once

#include "core/sfa/sfa.h"
#include "core/support/isa.h"

namespace automata {

/// What it cost to tell new mappings from known ones. Threads make it vary a little from run to run.
struct SearchCounts {
    /// Comparisons of two whole mappings.
    std::uint64_t comparisons = 0;
    std::uint64_t fingerprintComparisons = 0;
    /// Equal fingerprints whose mappings turned out to differ.
    std::uint64_t collisions = 0;

    SearchCounts& operator+=(const SearchCounts& other)
    {
        comparisons += other.comparisons;
        fingerprintComparisons += other.fingerprintComparisons;
        collisions += other.collisions;
        return *this;
    }
};

/// How an SFA is built. None of it changes the automaton.
struct ConstructionOptions {
    Construction construction = Construction::Auto;
    Isa isa = Isa::Auto;
    /// The bits kept of each fingerprint, from 0 to 32. Fewer force collisions.
    int fingerprintBits = 32;
    /// A batch whose products take fewer bytes than this is not worth waking threads for.
    std::size_t parallelBytes = 8 * kKiB;
};

struct CountedSfa {
    Built<Sfa> built;
    SearchCounts counts;
};

/// buildSfa(), with its options and its counts.
[[nodiscard]] CountedSfa constructSfa(std::shared_ptr<const Dfa> dfa, const ConstructionOptions& options,
                                      const Control& control = {});

/// How many threads a construction puts to work when it is offered so many.
[[nodiscard]] int threadsUsed(Construction construction, const Dfa& dfa, int threads);

} // namespace automata
