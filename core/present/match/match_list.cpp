#include "core/present/match/match_list.h"

#include "core/present/match/text_window.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"

#include <algorithm>
#include <deque>

namespace automata {
namespace {

constexpr Offset kContextBytes = 40;
constexpr Offset kLongestExcerpt = 240;

ListedMatch inContext(const Text& text, const Match& match)
{
    const Offset start = match.start.value_or(match.end);
    const Offset from = start - std::min(start, kContextBytes);
    const Offset shownEnd = std::min(match.end, start + kLongestExcerpt);
    const std::string bytes = text.copy(from, std::min(text.size(), shownEnd + kContextBytes) - from);

    std::string_view before = std::string_view(bytes).substr(0, start - from);
    // A match of which only the end is known may end in a line feed, and is still to be seen.
    const std::size_t kept = match.start || before.empty() ? 0 : 1;
    before.remove_prefix(before.substr(0, before.size() - kept).rfind('\n') + 1);
    for (int i = 0; i < 3 && from > 0 && !before.empty() && continuesCharacter(before.front()); ++i)
        before.remove_prefix(1);
    std::string_view after = std::string_view(bytes).substr(shownEnd - from);
    after = shownEnd < match.end ? "" : after.substr(0, after.find_first_of("\r\n"));
    // The limits in characters keep clear of one that the limits in bytes may have cut.
    return {match, printable(before),
            printable(bytes.substr(start - from, shownEnd - start), kLongestExcerpt / 4 - 1),
            printable(after.substr(0, characterStart(after, kContextBytes - 1)))};
}

} // namespace

bool MatchList::covers(Offset begin, Offset end) const
{
    return matches.empty() || ((first == 0 || matches.front().match.end < begin) &&
                               (first + matches.size() >= total || matches.back().match.end > end));
}

std::span<const ListedMatch> MatchList::within(Offset begin, Offset end) const
{
    const auto from = std::ranges::partition_point(
        matches, [&](const ListedMatch& each) { return each.match.end < begin; });
    return {from, std::partition_point(from, matches.end(), [&](const ListedMatch& each) {
                return each.match.start.value_or(each.match.end) <= end;
            })};
}

MatchList listAround(const Matcher& matcher, const Input& input, MatchAnchor anchor, std::uint64_t total,
                     const LineIndex* lines, const Control& control)
{
    MatchList list{0, total};
    std::deque<Match> kept;

    std::stop_source enough;
    const std::stop_callback cancelled(control.stop, [&] { enough.request_stop(); });
    const MatchSink sink = [&](const Match& match) {
        const bool early = list.first + kept.size() < anchor.index || match.end < anchor.offset;
        kept.push_back(match);
        if (early && kept.size() > MatchList::kMost / 4) {
            kept.pop_front();
            ++list.first;
        }
        const bool wanted = kept.size() < MatchList::kMost && list.first + kept.size() < total;
        if (!wanted)
            enough.request_stop();
        return wanted;
    };
    try {
        if (total > 0)
            list.total =
                matcher.scan(input, {control.budget, control.threads, enough.get_token()}, sink).count;
    } catch (const Halted& halted) {
        if (halted.why != Halt::Cancelled)
            throw;
        control.check();
    }
    for (Match& match : kept) {
        control.check();
        // Of an end alone, the last byte is what matched.
        if (lines != nullptr && lines->isUseful())
            match.line = lines->lineAt(match.start.value_or(std::max<Offset>(match.end, 1) - 1));
        list.matches.push_back(inContext(*input.text, match));
    }
    return list;
}

} // namespace automata
