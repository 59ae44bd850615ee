#include "app/cli/match_report.h"
#include "app/cli/terminal.h"
#include "core/input/text_cache.h"
#include "core/present/match/result_text.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"

#include <fmt/format.h>

#include <algorithm>

namespace automata {
namespace {

/// The text of a match; where only its end is known, what leads up to that on its line.
void appendExcerpt(std::string& line, TextCache& text, const Match& match)
{
    constexpr Offset kLongest = 800;
    constexpr Offset kLeadIn = 30;
    if (match.start) {
        appendPrintable(line, asChars(text.read(*match.start, std::min(match.end - *match.start, kLongest))),
                        kLongest / 4 - 1);
        return;
    }
    const Offset length = std::min(match.end, kLeadIn);
    std::string_view lead = asChars(text.read(match.end - length, length));
    if (const std::size_t feed = lead.rfind('\n', lead.size() - 2);
        lead.size() > 1 && feed != std::string::npos) {
        lead.remove_prefix(feed + 1);
    } else {
        while (!lead.empty() && continuesCharacter(lead.front()))
            lead.remove_prefix(1);
        line += match.end > length ? "…" : "";
    }
    appendPrintable(line, lead);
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
                        summaryText(run.picture) +
                            (run.wasRepaired() ? " (wrong, so walked again from the true entry)" : "")});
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

    void begin(const Input& input) override
    {
        m_text.emplace(*input.text);
        m_prefix = m_style.severalFiles ? printable(input.name) + ": " : "";
    }

    void match(const Language& language, const Input& input, const Match& match) override
    {
        m_line = m_prefix;
        if (match.line > 0 && !match.record) {
            const fmt::format_int number(match.line);
            m_line.append("line ").append(number.data(), number.size());
        } else {
            m_line += placeText(match, input);
        }
        if (language.patterns.size() > 1)
            m_line.append(" [").append(patternTitle(language, match.pattern)).append("]");
        m_line += ": ";
        appendExcerpt(m_line, *m_text, match);
        print(m_line += '\n');
    }

    void file(const Input& input, const MatchResult& result, const Timeline& timeline) override
    {
        if (!timeline.chunks.empty())
            printChunks(timeline);
        const bool rejected = m_style.mode == Mode::Whole && input.records.empty() && result.count == 0;
        print(fmt::format("{}{}{}{}\n", m_prefix,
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
        // Opening a plain file takes no time worth telling.
        const bool tellsReading =
            totals.readSeconds > 0.05 * (totals.buildSeconds + totals.sum.seconds) + 1e-3;
        print(fmt::format("{}{} on {}: {}built in {}, {} {} in {}\n", m_style.plain ? "plain " : "",
                          totals.engine, counted(static_cast<std::uint64_t>(totals.sum.threads), "thread"),
                          tellsReading ? "read in " + durationText(totals.readSeconds) + ", " : "",
                          durationText(totals.buildSeconds), m_style.list ? "scanned and listed" : "scanned",
                          sizeText(totals.sum.bytes), durationText(totals.sum.seconds)));
    }

private:
    Style m_style;
    /// Of the present input.
    std::optional<TextCache> m_text;
    std::string m_prefix;
    std::string m_line;
};

} // namespace

std::unique_ptr<MatchReport> makePlainReport(MatchReport::Style style)
{
    return std::make_unique<PlainReport>(style);
}

} // namespace automata
