#pragma once

#include "tests/support/random_cases.h"

namespace automata::testing {

struct PatternsAndText {
    std::vector<std::string> patterns;
    std::string text;
};

/// A loop among other patterns, and at least `size` bytes in which it goes round for thousands of bytes.
[[nodiscard]] PatternsAndText growingMatches(RandomCases& cases, std::size_t size);

} // namespace automata::testing
