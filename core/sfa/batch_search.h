#pragma once

#include "core/sfa/sfa_store.h"

namespace automata {

/// Fills the store through its hash table, a batch of known states at a time, in two parallel steps. First
/// the threads work out all successors and claim the new ones in the table; then each numbers and stores its
/// claims. Between the steps one thread counts bits, one for each transition. It goes on from the rows that
/// the store has, which must be whole. Throws Halted.
void searchInBatches(SfaStore& store, const ConstructionOptions& options, const Control& control,
                     SearchCounts& counts);

} // namespace automata
