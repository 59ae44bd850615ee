#include "tests/fuzz/targets.h"

namespace {

using FuzzTarget = void (*)(std::uint8_t, std::string_view);

FuzzTarget chosenTarget()
{
    using namespace automata::fuzzing;
    const char* const variable = std::getenv("AUTOMATA_FUZZ_TARGET");
    const std::string_view name = variable == nullptr ? "" : variable;
    if (name == "patterns")
        return fuzzPatterns;
    if (name == "sources")
        return fuzzSources;
    if (name == "input")
        return fuzzInput;
    std::fputs("Set AUTOMATA_FUZZ_TARGET to patterns, sources or input.\n", stderr);
    std::_Exit(2);
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const FuzzTarget target = chosenTarget();
    if (size > 0)
        target(data[0], {reinterpret_cast<const char*>(data) + 1, size - 1});
    return 0;
}
