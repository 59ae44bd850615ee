#include "automata/regex.h"

#include "core/analysis/analysis.h"
#include "core/formats/source.h"
#include "core/match/matcher.h"

#include <fmt/core.h>

namespace automata {
namespace {

/// The caller's own bytes, which outlive the scan.
class BorrowedText final : public Text {
public:
    explicit BorrowedText(std::string_view bytes) : m_bytes(asBytes(bytes)) {}

    [[nodiscard]] Offset size() const override { return m_bytes.size(); }
    [[nodiscard]] Bytes read(Offset begin, std::size_t length, std::vector<std::uint8_t>&) const override
    {
        return m_bytes.subspan(begin, length);
    }
    [[nodiscard]] bool inMemory() const override { return true; }

private:
    Bytes m_bytes;
};

Mode engineMode(Regex::Mode mode)
{
    switch (mode) {
    case Regex::Mode::Lines: return Mode::Lines;
    case Regex::Mode::Whole: return Mode::Whole;
    case Regex::Mode::Ends: return Mode::Ends;
    case Regex::Mode::Spans: return Mode::Spans;
    }
    throw Error("There is no such mode.");
}

Regex::Match publicMatch(const Match& match, const Input& input)
{
    const Offset origin = match.record ? input.records[*match.record].begin : 0;
    return {raw(match.pattern), match.start ? std::optional(*match.start - origin) : std::nullopt,
            match.end - origin, match.record ? 0 : match.line, match.record};
}

} // namespace

struct Regex::Parsed {
    std::shared_ptr<const Language> language;
    Control control;

    [[nodiscard]] std::uint64_t scan(const Input& input, Mode mode, const OnMatch& onMatch) const
    {
        MatchSink sink;
        if (onMatch)
            sink = [&](const automata::Match& match) { return onMatch(publicMatch(match, input)); };
        try {
            return Matcher(language, {.mode = engineMode(mode), .lists = sink != nullptr}, input, control)
                .scan(input, control, sink)
                .count;
        } catch (const Halted& halted) {
            throw Error(fmt::format("The patterns pass the budget of {}.", nameOf(halted.why)));
        }
    }

    [[nodiscard]] std::optional<std::size_t> states(Stage stage) const
    {
        Analysis analysis{language};
        const StageSize& size = analysis.build(stage, control);
        return size.halt || size.blockedBy ? std::nullopt : std::optional(size.states);
    }
};

Regex::Regex(std::shared_ptr<const Parsed> parsed) : m_parsed(std::move(parsed)) {}

Regex::Regex(std::string_view pattern) : Regex(pattern, {}) {}

Regex::Regex(std::string_view pattern, const Options& options) : Regex(anyOf({std::string(pattern)}, options))
{
}

Regex Regex::anyOf(const std::vector<std::string>& patterns)
{
    return anyOf(patterns, {});
}

Regex Regex::anyOf(const std::vector<std::string>& patterns, const Options& options)
{
    if (patterns.empty())
        throw Error("No pattern was given.");
    if (options.threads < 0 || options.threads > kMaxThreads)
        throw Error(
            fmt::format("The number of threads must be from 0 to {}, not {}.", kMaxThreads, options.threads));
    const ParseOptions parsing{.unit = options.bytes ? Unit::Byte : Unit::Character,
                               .ignoreCase = options.ignoreCase};
    Source source;
    for (const std::string& pattern : patterns)
        source.rules.push_back({.text = pattern, .options = parsing});
    try {
        return Regex(std::make_shared<const Parsed>(
            Parsed{std::make_shared<const Language>(load(source)),
                   {.threads = options.threads == 0 ? coreCount() : options.threads}}));
    } catch (const SyntaxError& error) {
        throw Error(
            fmt::format("Pattern {}, byte {}: {}", raw(error.pattern), error.where.begin, error.what()));
    }
}

std::uint64_t Regex::scanText(std::string_view text, Mode mode, const OnMatch& onMatch) const
{
    return m_parsed->scan({"text", std::make_shared<BorrowedText>(text)}, mode, onMatch);
}

std::uint64_t Regex::scanFile(const std::filesystem::path& path, Mode mode, const OnMatch& onMatch) const
{
    return m_parsed->scan(openInput(path, {}, m_parsed->control), mode, onMatch);
}

std::optional<std::size_t> Regex::dfaStates() const
{
    return m_parsed->states(Stage::MinDfa);
}

std::optional<std::size_t> Regex::sfaStates() const
{
    return m_parsed->states(Stage::Sfa);
}

} // namespace automata
