#pragma once

#include "core/cdfa/partition.h"

namespace automata {

/// Trades space for time: combines the two smallest c-DFAs by product until at most `constituents` are left.
/// A product keeps only the tuples that the relation allows; the last one, being an ordinary DFA, keeps only
/// what is reachable and is minimised. 0 keeps the minimal set. Throws Halted.
[[nodiscard]] std::shared_ptr<const CdfaSet>
combineCdfas(const Partition& partition, std::size_t constituents, const Control& control = {});

/// One position between the minimal partition and the single DFA.
struct TradeOff {
    /// With a halt, only the number of constituents is known.
    CdfaCost cost;
    std::optional<Halt> halt;
};

/// Every position, from the minimal partition down to one c-DFA. Progress counts positions. Throws Halted
/// only when cancelled.
[[nodiscard]] std::vector<TradeOff> tradeOffs(const Partition& partition, const Control& control = {});

} // namespace automata
