#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace automata::fuzzing {

/// Each target takes the first byte of a case as its choice of options, and the rest as the text.
void fuzzPatterns(std::uint8_t choice, std::string_view text);
void fuzzSources(std::uint8_t choice, std::string_view text);
void fuzzInput(std::uint8_t choice, std::string_view text);

inline void require(bool holds, const char* promise)
{
    if (!holds) {
        std::fprintf(stderr, "Broken promise: %s\n", promise);
        std::abort();
    }
}

} // namespace automata::fuzzing
