#include "core/present/match/result_text.h"

#include "core/support/translation.h"
#include "core/support/wording.h"

#include <fmt/format.h>

#include <algorithm>

namespace automata {

std::string countText(Mode mode, std::uint64_t count, bool records)
{
    if (mode == Mode::Ends)
        return counted(count, "match end");
    if (mode == Mode::Spans)
        return counted(count, "match", "matches");
    if (mode == Mode::Lines)
        return records ? counted(count, "matching record") : counted(count, "matching line");
    if (records)
        return counted(count, "accepted record");
    return count > 0 ? translated("accepted") : translated("rejected");
}

std::string rejectionText(const MatchResult& result, const Input& input)
{
    std::string text = translated("It ends before a word of the language does.");
    if (result.diedAt) {
        const std::string next =
            input.text->copy(*result.diedAt, std::min<Offset>(12, input.text->size() - *result.diedAt));
        text =
            phrase("It died at byte {}, where \"{}\" follows.", withCommas(*result.diedAt), printable(next));
    }
    return result.onlyLineBreakToBlame ? text + " " + translated("Only the final line break is to blame.")
                                       : text;
}

std::string redoneText()
{
    return translated("A DFA for spans ran first, but could not go on where a long attempt failed. The time "
                      "includes that run.");
}

std::string placeText(const Match& match, const Input& input)
{
    if (match.record) {
        const Record& record = input.records[*match.record];
        if (match.start)
            return fmt::format("{} {}-{}", printable(record.name), *match.start - record.begin + 1,
                               match.end - record.begin);
        return fmt::format("{} {}", printable(record.name), match.end - record.begin);
    }
    if (match.line > 0)
        return phrase("line {}", match.line);
    return match.start ? phrase("bytes {}-{}", *match.start, match.end) : phrase("byte {}", match.end);
}

std::string patternTitle(const Language& language, PatternId pattern)
{
    const Pattern& named = language.patterns[pattern];
    return printable(named.name.empty() ? named.text : named.name, 100);
}

std::string configText(const Config& config)
{
    return config.size() == 1 ? std::to_string(raw(config.front())) : setText(config);
}

std::string setText(const Config& states)
{
    constexpr std::size_t kShown = 16;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(states.size(), kShown); ++i)
        names.push_back(states[i] == kNoState ? "-" : std::to_string(raw(states[i])));
    return fmt::format("{{{}{}}}", fmt::join(names, ", "), states.size() > kShown ? ", …" : "");
}

std::string arrowText(const Picture::Arrow& arrow)
{
    return configText(arrow.from) + "→" + configText(arrow.to);
}

std::string arrowsText(const Picture& picture, std::size_t most)
{
    std::vector<std::string> arrows;
    for (std::size_t i = 0; i < std::min(picture.arrows.size(), most); ++i)
        arrows.push_back(arrowText(picture.arrows[i]));
    if (picture.arrowCount > arrows.size())
        arrows.emplace_back("…");
    return fmt::format("{}", fmt::join(arrows, ", "));
}

std::optional<std::string> encodingHint(const Source& source, const Input& input)
{
    const auto beyondAscii = [](const Rule& rule) {
        return rule.options.unit == Unit::Character &&
               (std::ranges::any_of(rule.text, [](char byte) { return (byte & 0x80) != 0; }) ||
                rule.text.find("\\p") != std::string::npos || rule.text.find("\\x{") != std::string::npos);
    };
    if (!input.looksLegacy || std::ranges::none_of(source.rules, beyondAscii))
        return std::nullopt;
    return phrase("{} is not UTF-8 and looks like a legacy code page, so characters beyond ASCII cannot "
                  "match. Name its encoding, such as windows-1252.",
                  printable(input.name));
}

std::optional<std::string> anchorHint(const Language& language, Mode mode, const Input& input,
                                      std::uint64_t count)
{
    if ((mode != Mode::Spans && mode != Mode::Ends) || count > 1 || language.patterns.size() != 1 ||
        !input.records.empty() || input.text->size() < 2)
        return std::nullopt;
    const Pattern& pattern = *language.patterns.begin();
    const auto isTextAnchor = [&](const Node& node) {
        return node.kind == Node::Kind::Assert && node.assertion != Assertion::LineStart &&
               node.assertion != Assertion::LineEnd && node.span.begin < pattern.text.size() &&
               std::string_view("^$").find(pattern.text[node.span.begin]) != std::string_view::npos;
    };
    if (std::ranges::none_of(pattern.tree.nodes, isTextAnchor) ||
        input.text->copy(0, std::min<Offset>(input.text->size() - 1, 64 * kKiB)).find('\n') ==
            std::string::npos)
        return std::nullopt;
    return translated("In this mode ^ and $ stand for the start and the end of the whole text. For those of "
                      "each line, begin the pattern with (?m).");
}

} // namespace automata
