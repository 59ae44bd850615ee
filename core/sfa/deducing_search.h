#pragma once

#include "core/sfa/sfa_store.h"

namespace automata {

/// Fills a new store by the algorithm of Froidure and Pin, which computes little more than one product for
/// each state and deduces the other transitions. That takes a second table as large as the transitions, so
/// it returns early, with whole rows, when it is cancelled or comes near a budget: searchInBatches() goes on
/// from there and finds the exact place to halt.
void searchByDeduction(SfaStore& store, const ConstructionOptions& options, const Control& control,
                       SearchCounts& counts);

} // namespace automata
