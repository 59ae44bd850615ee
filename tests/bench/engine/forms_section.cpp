#include "core/document/read_source.h"
#include "core/formats/source.h"
#include "core/race/race.h"
#include "core/support/wording.h"
#include "tests/bench/engine/bench.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata::bench {
namespace {

constexpr std::size_t kFormsBytes = 8'000'000;

struct Form {
    const char* name;
    Engine engine;
    std::optional<std::size_t> depth;
};

constexpr std::array kBenchedForms{Form{"`nfa`", Engine::Nfa},
                                   Form{"`dfa`", Engine::Dfa},
                                   Form{"`cdfa`", Engine::Cdfa},
                                   Form{"`delta`", Engine::Delta},
                                   Form{"`csdfa`, whole patterns", Engine::Csdfa, 0},
                                   Form{"`csdfa`, segmented", Engine::Csdfa}};

void compareForms(const std::string& name, const std::filesystem::path& rules, const Input& input)
{
    const auto language = std::make_shared<const Language>(load(readSource(rules, {.unit = Unit::Byte})));
    std::optional<std::uint64_t> count;
    for (const Form& form : kBenchedForms) {
        const RaceOptions options{.engines = {form.engine},
                                  .match = {.mode = Mode::Ends, .depth = form.depth}};
        const Lap lap = runRace(language, input, options).laps.front();
        if (lap.end == LapEnd::Refused) {
            printRow({name, form.name, "", "", lap.reason});
            continue;
        }
        if (lap.count) {
            expectSame(name, *lap.count, count.value_or(*lap.count));
            count = lap.count;
        }
        printRow({name, form.name, sizeText(lap.memory), durationText(lap.buildSeconds),
                  gigabytes(lap.speed()) + (lap.end == LapEnd::CutOff ? " (cut off)" : "")});
    }
}

/// Each a starts the second segment once more, so the time is linear only if equal searches are merged.
void showCsdfaIsLinear()
{
    const auto language = Workload{.patterns = {"a.*b"}}.language();
    fmt::print("\nSegmented `csdfa` searching a's for `a.*b`:\n\n");
    printHeader({"a's", "time", "ns a byte"});
    for (const std::size_t size : {100'000, 1'000'000, 10'000'000}) {
        const Measured run = measure(language, {.mode = Mode::Ends, .engine = Engine::Csdfa, .depth = 1},
                                     typedInput(std::string(size, 'a') + "b"));
        expectSame("a.*b", run.count, 1);
        printRow({withCommas(size), durationText(static_cast<double>(size) / run.speed),
                  fmt::format("{:.2f}", 1e9 / run.speed)});
    }
}

void runForms(const Settings& settings)
{
    if (const auto corpus = corpusFolder()) {
        const Input input = typedInput(Workload{.input = (*corpus / "text/english.txt").string()}.text(
            std::min(settings.bytes, kFormsBytes)));
        printHeader({"rules", "form", "memory", "build", "GB/s"});
        for (const auto& rules : {*corpus / "rules/bro217.re", *corpus / "rules/snort24.re",
                                  corpus->parent_path() / "twelve-rules.txt"})
            if (settings.wants(rules.stem().string()))
                compareForms(rules.stem().string(), rules, input);
    } else {
        fmt::print("Rule sets skipped: AUTOMATA_CORPUS does not name the corpus folder.\n");
    }
    showCsdfaIsLinear();
}

const bool formsRegistered =
    addSection("forms", 70, "the forms of a rule set, searching English on one thread", runForms);

} // namespace
} // namespace automata::bench
