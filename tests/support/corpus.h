#pragma once

#include <cstdlib>
#include <filesystem>

namespace automata::testing {

/// A file of the public corpus; call it after REQUIRE_CORPUS().
inline std::filesystem::path corpusFile(const std::filesystem::path& relative)
{
    return std::getenv("AUTOMATA_CORPUS") / relative;
}

} // namespace automata::testing

#define REQUIRE_CORPUS()                                                                                     \
    if (std::getenv("AUTOMATA_CORPUS") == nullptr)                                                           \
    QSKIP("AUTOMATA_CORPUS does not name the corpus folder.")
