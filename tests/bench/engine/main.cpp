#include "app/options/command_line.h"
#include "core/support/error.h"
#include "tests/bench/engine/bench.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata::bench {
namespace {

struct Section {
    std::string name;
    int order;
    const char* title;
    void (*run)(const Settings&);
};

std::vector<Section>& sections()
{
    static std::vector<Section> all;
    return all;
}

bool countsDiffered = false;

int runSections(int argc, char** argv)
{
    std::ranges::sort(sections(), {}, &Section::order);
    std::string known;
    for (const Section& section : sections())
        known += " " + section.name;
    Settings settings;
    std::vector<std::string> chosen;
    CommandLine line("automata-bench", "Measures the engine beside its peers and baselines.");
    line.arguments("SECTION", chosen, "Some of:" + known);
    line.number("--megabytes", "N", 1, 4000, "The size of each text (default 256)",
                [&](std::uint64_t size) { settings.bytes = size * 1'000'000; });
    line.repeated("--only", "NAME", "Only this workload",
                  [&](const std::string& name) { settings.only.push_back(name); });
    if (!line.parse(argc, argv))
        return 0;
    for (const std::string& name : chosen)
        if (std::ranges::count(sections(), name, &Section::name) == 0)
            throw Error(fmt::format("There is no section {}; there are:{}", name, known));
    for (const Section& section : sections()) {
        if (chosen.empty() || std::ranges::count(chosen, section.name) > 0) {
            fmt::print("\n## {}: {}\n\n", section.name, section.title);
            section.run(settings);
        }
    }
    return countsDiffered ? 1 : 0;
}

} // namespace

bool addSection(const char* name, int order, const char* title, void (*run)(const Settings&))
{
    sections().push_back({name, order, title, run});
    return true;
}

void expectSame(std::string_view what, std::uint64_t ours, std::uint64_t theirs)
{
    if (ours != theirs) {
        fmt::print("WRONG COUNT in {}: {} against {}\n", what, ours, theirs);
        countsDiffered = true;
    }
}

} // namespace automata::bench

int main(int argc, char** argv)
{
    try {
        return automata::bench::runSections(argc, argv);
    } catch (const std::exception& error) {
        fmt::print(stderr, "automata-bench: {}\n", error.what());
        return 2;
    }
}
