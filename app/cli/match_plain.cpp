#include "app/cli/match_report.h"
#include "app/cli/terminal.h"
#include "core/match/result_text.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

/// The text of a match; where only its end is known, what leads up to that on its line.
std::string excerptOf(const Text& text, const Match& match)
{
    constexpr Offset kLongest = 800;
    constexpr Offset kLeadIn = 30;
    if (match.start)
        return printable(text.copy(*match.start, std::min(match.end - *match.start, kLongest)),
                         kLongest / 4 - 1);
    const Offset length = std::min(match.end, kLeadIn);
    std::string lead = text.copy(match.end - length, length);
    if (const std::size_t feed = lead.rfind('\n', lead.size() - 2);
        lead.size() > 1 && feed != std::string::npos)
        return printable(lead.substr(feed + 1));
    lead.erase(lead.begin(), std::ranges::find_if(lead, [](char byte) { return !continuesCharacter(byte); }));
    return (match.end > length ? "…" : "") + printable(lead);
}

std::string summaryText(const Picture& picture)
{
    constexpr std::size_t kShown = 12;
    std::string text;
    for (const auto& [name, states] : picture.sets)
        text += fmt::format("{} = {}; ", name, setText(states));
    return text + picture.title + (picture.arrows.empty() ? "" : ": " + arrowsText(picture, kShown));
}

void printChunks(const Timeline& timeline)
{
    std::vector<std::vector<std::string>> rows{{"begin", "end", "thread", "true route", "summary"}};
    for (const Timeline::ChunkRun& run : timeline.chunks)
        rows.push_back({withCommas(run.begin), withCommas(run.end), std::to_string(run.thread),
                        run.route ? arrowText(*run.route) : "",
                        summaryText(run.picture) + (run.repaired ? " (walked again)" : "")});
    printTable(rows);
}

void printPatternCounts(const MatchTotals& totals)
{
    std::vector<std::vector<std::string>> rows{{"pattern", "count", "name"}};
    for (const PatternId id : totals.sum.perPattern.ids())
        if (totals.sum.perPattern[id] > 0 || totals.sum.perPattern.size() <= 20)
            rows.push_back({std::to_string(raw(id)), withCommas(totals.sum.perPattern[id]),
                            patternTitle(*totals.language, id)});
    if (rows.size() > 1)
        printTable(rows);
}

class PlainReport final : public MatchReport {
public:
    explicit PlainReport(Style style) : m_style(style) {}

    void match(const Language& language, const Input& input, const Match& match) override
    {
        const std::string pattern =
            language.patterns.size() > 1 ? " [" + patternTitle(language, match.pattern) + "]" : "";
        print(fmt::format("{}{}{}: {}\n", prefix(input), placeText(match, input), pattern,
                          excerptOf(*input.text, match)));
    }

    void file(const Input& input, const MatchResult& result, const Timeline& timeline) override
    {
        if (!timeline.chunks.empty())
            printChunks(timeline);
        const bool rejected = m_style.mode == Mode::Whole && input.records.empty() && result.count == 0;
        print(fmt::format("{}{}{}{}\n", prefix(input),
                          countText(m_style.mode, result.count, !input.records.empty()),
                          rejected ? ". " + rejectionText(result, input) : "",
                          result.onlyLineBreakToBlame ? " --trim ignores it." : ""));
    }

    void finish(const MatchTotals& totals) override
    {
        if (totals.files == 0)
            return;
        if (m_style.severalFiles)
            print(fmt::format("{} in {}\n",
                              m_style.mode == Mode::Whole
                                  ? withCommas(totals.sum.count) + " accepted"
                                  : countText(m_style.mode, totals.sum.count, totals.records),
                              counted(totals.files, "file")));
        printPatternCounts(totals);
        for (const std::string& reason : totals.reasons)
            print(reason + "\n");
        print(fmt::format("{} on {}: built in {}, scanned {} in {}\n", totals.engine,
                          counted(static_cast<std::uint64_t>(totals.sum.threads), "thread"),
                          durationText(totals.buildSeconds), sizeText(totals.sum.bytes),
                          durationText(totals.sum.seconds)));
    }

private:
    [[nodiscard]] std::string prefix(const Input& input) const
    {
        return m_style.severalFiles ? printable(input.name) + ": " : "";
    }

    Style m_style;
};

} // namespace

std::unique_ptr<MatchReport> makePlainReport(MatchReport::Style style)
{
    return std::make_unique<PlainReport>(style);
}

} // namespace automata
