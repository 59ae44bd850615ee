#pragma once

#include "core/formats/source.h"

#include <fmt/core.h>

namespace automata::testing {

/// The DFA of the binary numbers that `divisor` divides.
inline Source binaryMultiplesOf(std::uint32_t divisor)
{
    Drawing drawing;
    for (std::uint32_t rest = 0; rest < divisor; ++rest) {
        drawing.states.push_back({fmt::format("r{}", rest), rest == 0, rest == 0});
        for (const std::uint32_t bit : {0U, 1U})
            drawing.edges.push_back(
                {StateId{rest}, StateId{(2 * rest + bit) % divisor}, {SymbolSet(bit == 0 ? U'0' : U'1')}});
    }
    return {.rules = {Rule{.drawing = std::make_shared<const Drawing>(drawing)}}, .alphabet = "01"};
}

} // namespace automata::testing
