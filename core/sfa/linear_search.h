#pragma once

#include "core/sfa/sfa_store.h"

namespace automata {

/// Fills the store by comparing each product with every known state in turn, which is quadratic: mappings for
/// Construction::Baseline, fingerprints first for Construction::Fingerprint. Throws Halted.
void searchLinearly(SfaStore& store, Construction construction, const Control& control, SearchCounts& counts);

} // namespace automata
