#include "app/cli/json.h"
#include "app/cli/match_report.h"

#include <fmt/format.h>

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
    if (run.wasRepaired() && run.picture.guessed)
        json["wrong_guess"] = run.picture.arrows.front().from;
    return json;
}

/// The list of matches comes first and is never held in memory; the other keys follow it.
class JsonReport final : public MatchReport {
public:
    explicit JsonReport(Style style) : m_style(style) {}

    void begin(const Input& input) override { m_opening = R"({"file":)" + jsonText(input.name); }

    void match(const Language&, const Input& input, const Match& match) override
    {
        const auto add = [this](std::string_view key, std::uint64_t value) {
            const fmt::format_int number(value);
            m_entry.append(key).append(number.data(), number.size());
        };
        const Offset origin = match.record ? input.records[*match.record].begin : 0;
        m_entry.assign(std::exchange(m_listed, true) ? "," : kListStart).append(m_opening);
        add(R"(,"pattern":)", raw(match.pattern));
        if (match.record)
            m_entry += R"(,"record":)" + jsonText(input.records[*match.record].name);
        if (match.line > 0)
            add(R"(,"line":)", match.line);
        if (m_style.mode == Mode::Spans)
            add(R"(,"start":)", *match.start - origin);
        add(R"(,"end":)", match.end - origin);
        print(m_entry += '}');
    }

    void file(const Input& input, const MatchResult& result, const Timeline& timeline) override
    {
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
                  {"read_seconds", totals.readSeconds},
                  {"build_seconds", totals.buildSeconds},
                  {"scan_seconds", totals.sum.seconds},
                  {"files", m_files}};
        if (m_style.plain)
            json["plain"] = true;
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
    /// How each match of the present input begins.
    std::string m_opening;
    std::string m_entry;
    Json m_files = Json::array();
    Json m_chunks = Json::array();
};

} // namespace

std::unique_ptr<MatchReport> makeJsonReport(MatchReport::Style style)
{
    return std::make_unique<JsonReport>(style);
}

} // namespace automata
