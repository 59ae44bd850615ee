#include "tests/support/matching.h"

#include "core/support/wording.h"
#include "tests/support/oracle.h"
#include "tests/support/random_cases.h"
#include "tests/support/span_oracle.h"

#include <fmt/format.h>

namespace automata::testing {
namespace {

Outcome matchInput(const std::shared_ptr<const Language>& language, const MatchOptions& options,
                   const Input& input, const Control& control, Journal* journal = nullptr)
{
    const Matcher counter(language, options, input, control);
    Outcome outcome{.unlistedCount = counter.scan(input, control).count};
    MatchOptions listing = options;
    listing.lists = true;
    // Only spans are planned otherwise for listing, or else by `auto`.
    const Matcher matcher = options.mode == Mode::Spans || options.engine == Engine::Auto
                                ? Matcher(language, listing, input, control)
                                : counter;
    outcome.engine = matcher.engine();
    outcome.result = matcher.scan(
        input, control,
        [&](const Match& match) {
            outcome.matches.push_back(match);
            return true;
        },
        journal);
    return outcome;
}

/// What the oracle finds in one text. Of a line only the number is known, and of a whole text the end.
std::vector<Match> expectedMatches(const Language& language, Mode mode, std::string_view text)
{
    if (mode == Mode::Spans)
        return oracleSpans(language, text);
    std::vector<Match> matches;
    if (mode == Mode::Ends)
        for (const Hit& hit : oracleEnds(language, text))
            matches.push_back({.pattern = hit.pattern, .end = hit.end});
    if (mode == Mode::Whole && oracleAccepts(language, text))
        matches.push_back({.end = text.size()});
    if (mode == Mode::Lines)
        for (const std::uint64_t line : oracleLines(language, text))
            matches.push_back({.line = line});
    return matches;
}

/// What expectedMatches() knows of a match.
Match comparable(const Match& match, Mode mode)
{
    if (mode == Mode::Lines)
        return {.line = match.line};
    return mode == Mode::Whole ? Match{.end = match.end} : match;
}

} // namespace

std::pair<Input, std::vector<Match>> oracleInRecords(const Language& language, Mode mode, std::string text)
{
    text += '\n';
    Input input = typedInput(text);
    std::vector<Match> matches;
    for (std::size_t begin = 0, end = 0; (end = text.find('\n', begin)) != std::string::npos;
         begin = end + 1) {
        const auto found = expectedMatches(language, mode == Mode::Lines ? Mode::Ends : mode,
                                           text.substr(begin, end - begin));
        for (const Match& match :
             std::span(found).first(mode == Mode::Lines && !found.empty() ? 1 : found.size()))
            matches.push_back(comparable(
                {match.pattern, match.start ? std::optional(begin + *match.start) : std::nullopt,
                 begin + match.end, mode == Mode::Lines ? input.records.size() + 1 : 0, input.records.size()},
                mode));
        input.records.push_back({"record", begin});
    }
    return {input, matches};
}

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
    for (const Mode mode : {Mode::Whole, Mode::Ends, Mode::Lines, Mode::Spans}) {
        // The oracle of spans backtracks, so its text is short; it differs from RE2 on loops over the empty
        // word.
        if (mode == Mode::Spans && loopsOverEmptyWord(*language))
            continue;
        const bool records = cases.below(5) == 0;
        const std::string text = cases.text(mode == Mode::Whole && !records ? 4
                                            : mode == Mode::Spans           ? 20
                                                                            : textLength);
        const auto [input, expected] =
            records ? oracleInRecords(*language, mode, text)
                    : std::pair(typedInput(text), expectedMatches(*language, mode, text));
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
        std::vector<Match> actual = outcome.matches;
        for (Match& match : actual)
            match = comparable(match, mode);
        if (outcome.result.count != expected.size() || outcome.unlistedCount != expected.size() ||
            actual != expected)

            return fmt::format("seed {}, {} in mode {}{}, patterns {}, text \"{}\", chunks of {}: counted {} "
                               "and listed {}, expected {}",
                               seed, outcome.engine, nameOf(mode), records ? " on records" : "",
                               fmt::join(patterns, "  "), printable(text, 80), options.chunkSize,
                               outcome.result.count, actual.size(), expected.size());
    }
    return {};
}

} // namespace automata::testing
