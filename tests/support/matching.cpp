#include "tests/support/matching.h"

#include "core/support/wording.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"

#include <fmt/format.h>

namespace automata::testing {
namespace {

Outcome matchInput(const std::shared_ptr<const Language>& language, const MatchOptions& options,
                   const Input& input, const Control& control, Journal* journal = nullptr)
{
    const Matcher matcher(language, options, input, control);
    Outcome outcome{.engine = matcher.engine()};
    outcome.result = matcher.scan(
        input, control,
        [&](const Match& match) {
            outcome.matches.push_back(match);
            return true;
        },
        journal);
    return outcome;
}

/// Where the oracle says that matches end; for lines, their numbers instead.
std::vector<Hit> expectedHits(const Language& language, Mode mode, std::string_view text)
{
    if (mode == Mode::Ends)
        return oracleEnds(language, text);
    std::vector<Hit> hits;
    if (mode == Mode::Whole && oracleAccepts(language, text))
        hits.push_back({text.size()});
    if (mode == Mode::Lines)
        for (const std::uint64_t line : oracleLines(language, text))
            hits.push_back({line});
    return hits;
}

/// Takes each line of the text as a FASTA record, and gives what the oracle finds in each.
std::pair<Input, std::vector<Hit>> asRecords(const Language& language, Mode mode, std::string text)
{
    text += '\n';
    Input input = typedInput(text);
    std::vector<Hit> hits;
    for (std::size_t begin = 0, end = 0; (end = text.find('\n', begin)) != std::string::npos;
         begin = end + 1) {
        input.records.push_back({"record", begin});
        const auto found =
            expectedHits(language, mode == Mode::Lines ? Mode::Ends : mode, text.substr(begin, end - begin));
        if (mode != Mode::Lines)
            for (const Hit& hit : found)
                hits.push_back({begin + hit.end, hit.pattern});
        else if (!found.empty())
            hits.push_back({input.records.size()});
    }
    return {input, hits};
}

} // namespace

Outcome matchText(const std::shared_ptr<const Language>& language, const MatchOptions& options,
                  const std::string& text, int threads, Journal* journal)
{
    return matchInput(language, options, typedInput(text), {.threads = threads}, journal);
}

std::string differenceFromOracle(MatchOptions options, unsigned seed, std::size_t textLength)
{
    RandomCases cases(seed, seed % 4 == 0 ? RandomCases::Features::Textbook : RandomCases::Features::All);
    const std::vector<std::string> patterns = cases.patterns(3);
    const auto language =
        languageOf(patterns, {.unit = seed % 5 == 1 ? Unit::Byte : Unit::Character, .pcre = seed % 3 == 1});
    for (const Mode mode : {Mode::Whole, Mode::Ends, Mode::Lines}) {
        const bool records = cases.below(5) == 0;
        const std::string text = cases.text(mode == Mode::Whole && !records ? 4 : textLength);
        const auto [input, expected] = records
                                           ? asRecords(*language, mode, text)
                                           : std::pair(typedInput(text), expectedHits(*language, mode, text));
        options.mode = mode;
        options.chunkSize = 1 + cases.below(cases.below(2) == 0 ? text.size() / 16 + 3 : text.size() + 1);
        options.reduction = cases.below(2) == 0 ? Reduction::Tree : Reduction::Sequential;
        const Control control{.budget = {.maxStates = 1500}, .threads = static_cast<int>(1 + cases.below(8))};
        Outcome outcome;
        try {
            outcome = matchInput(language, options, input, control);
        } catch (const Halted&) {
            continue;
        }
        std::vector<Hit> actual;
        actual.reserve(outcome.matches.size());
        for (const Match& match : outcome.matches)
            actual.push_back({mode == Mode::Lines ? match.line : match.end,
                              mode == Mode::Ends ? match.pattern : PatternId{}});
        if (outcome.result.count != expected.size() || actual != expected)
            return fmt::format("seed {}, {} in mode {}{}, patterns {}, text \"{}\", chunks of {}: counted {} "
                               "and listed {}, expected {}",
                               seed, outcome.engine, nameOf(mode), records ? " on records" : "",
                               fmt::join(patterns, "  "), printable(text, 80), options.chunkSize,
                               outcome.result.count, actual.size(), expected.size());
    }
    return {};
}

} // namespace automata::testing
