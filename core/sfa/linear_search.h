#pragma once

#include "core/sfa/sfa_store.h"

#include <functional>

namespace automata {

/// Is told of each transition as it is found.
using SfaObserver = std::function<void(MappingId from, ClassId symbol, MappingId to)>;

/// Only the linear searches, Construction::Baseline and Construction::Fingerprint, call the observer.
[[nodiscard]] CountedSfa constructSfa(std::shared_ptr<const Dfa> dfa, const ConstructionOptions& options,
                                      const Control& control, const SfaObserver& observe);

/// Fills the store by comparing each product with every known state in turn, which is quadratic: mappings for
/// Construction::Baseline, fingerprints first for Construction::Fingerprint. Throws Halted.
void searchLinearly(SfaStore& store, Construction construction, const Control& control, SearchCounts& counts,
                    const SfaObserver& observe = {});

} // namespace automata
