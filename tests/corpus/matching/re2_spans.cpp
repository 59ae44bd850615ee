#include "tests/corpus/matching/re2_spans.h"
#include "core/support/utf8.h"

#include <fmt/core.h>
#include <re2/re2.h>

#include <algorithm>

namespace automata::testing {

std::optional<std::vector<Match>> re2Spans(const std::vector<std::string>& patterns,
                                           const ParseOptions& options, std::string_view text)
{
    RE2::Options settings(RE2::Quiet);
    settings.set_encoding(options.unit == Unit::Byte ? RE2::Options::EncodingLatin1
                                                     : RE2::Options::EncodingUTF8);
    settings.set_case_sensitive(!options.ignoreCase);
    std::string joined;
    for (std::size_t i = 0; i < patterns.size(); ++i)
        joined += fmt::format("{}(?P<pattern{}>{})", i == 0 ? "" : "|", i, patterns[i]);
    const RE2 regex(joined, settings);
    if (!regex.ok())
        return std::nullopt;
    std::vector<std::size_t> groupOf(patterns.size());
    for (std::size_t i = 0; i < patterns.size(); ++i)
        groupOf[i] = static_cast<std::size_t>(regex.NamedCapturingGroups().at(fmt::format("pattern{}", i)));

    const re2::StringPiece all(text.empty() ? "" : text.data(), text.size());
    std::vector<re2::StringPiece> groups(patterns.size() == 1 ? 1 : groupOf.back() + 1);
    std::vector<Match> matches;
    for (std::size_t at = 0;
         at <= text.size() &&
         regex.Match(all, at, all.size(), RE2::UNANCHORED, groups.data(), static_cast<int>(groups.size()));) {
        const auto start = static_cast<std::size_t>(groups[0].data() - all.data());
        const std::size_t end = start + groups[0].size();
        at = end + (start == end ? 1 : 0);
        const bool cutsCharacter =
            options.unit == Unit::Character && start < text.size() && continuesCharacter(text[start]);
        if (cutsCharacter || (!matches.empty() && matches.back().end == end))
            continue;
        std::uint32_t pattern = 0;
        while (pattern + 1 < patterns.size() && groups[groupOf[pattern]].data() == nullptr)
            ++pattern;
        matches.push_back({PatternId{pattern}, start, end});
    }
    return matches;
}

std::string firstDifference(const std::vector<Match>& ours, const std::vector<Match>& theirs)
{
    const auto [our, their] = std::ranges::mismatch(ours, theirs);
    if (our == ours.end() && their == theirs.end())
        return {};
    const auto show = [](auto match, auto end) {
        return match == end ? "nothing"
                            : fmt::format("{}-{} of pattern {}", match->start.value_or(0), match->end,
                                          raw(match->pattern));
    };
    return fmt::format("match {} is {}, not {}", our - ours.begin(), show(our, ours.end()),
                       show(their, theirs.end()));
}

} // namespace automata::testing
