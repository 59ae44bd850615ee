#include "app/cli/json.h"
#include "app/cli/match_report.h"

#include <fmt/core.h>

#include <utility>

namespace automata {
namespace {

Json chunkJson(const Input& input, const Timeline::ChunkRun& run)
{
    Json json{{"file", input.name}, {"begin", run.begin}, {"end", run.end}, {"thread", run.thread}};
    if (run.picture.starts)
        json["starts"] = *run.picture.starts;
    for (const auto& [name, states] : run.picture.sets)
        json["sets"][name] = states;
    if (run.route) {
        json["entry"] = run.route->from;
        json["exit"] = run.route->to;
    }
    return json;
}

/// The list of matches comes first and is never held in memory; the other keys follow it.
class JsonReport final : public MatchReport {
public:
    explicit JsonReport(Style style) : m_style(style) {}

    void match(const Language&, const Input& input, const Match& match) override
    {
        if (m_quotedName.empty())
            m_quotedName = jsonText(input.name);
        const Offset origin = match.record ? input.records[*match.record].begin : 0;
        std::string text =
            fmt::format(R"({}{{"file":{},"pattern":{})", std::exchange(m_listed, true) ? "," : kListStart,
                        m_quotedName, raw(match.pattern));
        if (match.record)
            text += R"(,"record":)" + jsonText(input.records[*match.record].name);
        if (match.line > 0)
            text += fmt::format(R"(,"line":{})", match.line);
        if (m_style.mode == Mode::Spans)
            text += fmt::format(R"(,"start":{})", *match.start - origin);
        print(text + fmt::format(R"(,"end":{}}})", match.end - origin));
    }

    void file(const Input& input, const MatchResult& result, const Timeline& timeline) override
    {
        m_quotedName.clear();
        Json& entry = m_files.emplace_back(Json{{"file", input.name}, {"count", result.count}});
        if (result.diedAt)
            entry["died_at"] = *result.diedAt;
        if (result.onlyLineBreakToBlame)
            entry["only_line_break"] = true;
        for (const Timeline::ChunkRun& run : timeline.chunks)
            m_chunks.push_back(chunkJson(input, run));
    }

    void finish(const MatchTotals& totals) override
    {
        Json json{{"count", totals.sum.count},
                  {"bytes", totals.sum.bytes},
                  {"engine", totals.engine},
                  {"threads", totals.sum.threads},
                  {"build_seconds", totals.buildSeconds},
                  {"scan_seconds", totals.sum.seconds},
                  {"files", m_files}};
        if (totals.halt)
            json["stopped"] = nameOf(*totals.halt);
        if (!totals.language->skipped.empty())
            json["skipped"] = skippedJson(*totals.language);
        for (const PatternId id : totals.sum.perPattern.ids())
            json["per_pattern"].push_back({{"pattern", raw(id)},
                                           {"name", totals.language->patterns[id].name},
                                           {"count", totals.sum.perPattern[id]}});
        if (m_style.explain) {
            json["plan"] = totals.reasons;
            json["chunks"] = m_chunks;
        }
        if (m_style.list)
            print(fmt::format("{}],{}\n", m_listed ? "" : kListStart, jsonText(json).substr(1)));
        else
            print(jsonText(json) + "\n");
    }

private:
    static constexpr const char* kListStart = R"({"matches":[)";
    Style m_style;
    bool m_listed = false;
    std::string m_quotedName;
    Json m_files = Json::array();
    Json m_chunks = Json::array();
};

} // namespace

std::unique_ptr<MatchReport> makeJsonReport(MatchReport::Style style)
{
    return std::make_unique<JsonReport>(style);
}

} // namespace automata
