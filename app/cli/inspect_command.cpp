#include "app/cli/command.h"
#include "app/cli/json.h"
#include "app/options/source_options.h"
#include "core/support/wording.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

Json sizeJson(const StageSize& size)
{
    Json json{{"states", size.states},
              {"dead", size.dead},
              {"transitions", size.transitions},
              {"bytes", size.bytes},
              {"seconds", size.seconds}};
    for (const auto& [key, value] : size.facts)
        json[key] = value;
    if (size.halt)
        json["stopped"] = nameOf(*size.halt);
    if (size.blockedBy)
        json["blocked_by"] = nameOf(*size.blockedBy);
    return json;
}

std::vector<std::string> sizeRow(Stage stage, const StageSize& size)
{
    const std::string name(nameOf(stage));
    if (size.blockedBy)
        return {name, "", "", "", "", fmt::format("not built, as {} stopped", nameOf(*size.blockedBy))};
    std::string remarks = size.halt ? fmt::format("stopped at the budget of {}", nameOf(*size.halt)) : "";
    for (auto [key, value] : size.facts) {
        std::ranges::replace(key, '_', ' ');
        remarks += fmt::format("{}{} {}", remarks.empty() ? "" : ", ", key, withCommas(value));
    }
    return {name,
            withCommas(size.states - (size.dead ? 1 : 0)) + (size.dead ? " + dead" : ""),
            withCommas(size.transitions),
            sizeText(size.bytes),
            durationText(size.seconds),
            remarks};
}

class InspectCommand final : public Command {
public:
    CommandLine declare(CommandLine& program) override
    {
        CommandLine line = program.command("inspect", "Build the automata and print their sizes");
        m_source.declare(line);
        line.choices<Stage>("--stage", m_stages, "The stages to build (default: from tree to sfa)");
        line.flag("--json", m_json, "Print JSON");
        return line;
    }

    ExitStatus run() override
    {
        const Source source = m_source.source();
        Analysis analysis{std::make_shared<const Language>(load(source)), m_source.analysis()};
        if (m_stages.empty())
            m_stages = {Stage::Tree, Stage::Thompson, Stage::Glushkov, Stage::Dfa, Stage::MinDfa, Stage::Sfa};
        std::optional<Halt> halt;
        for (const Stage stage : m_stages) {
            ProgressLine progress(fmt::format("Building {}", nameOf(stage)), ProgressLine::Counts::States);
            if (const StageSize& size =
                    analysis.build(stage, progress.watch({m_source.budget(), m_source.threads}));
                size.halt)
                halt = size.halt;
        }
        if (m_json)
            printJson(analysis);
        else
            printForPeople(analysis);
        tellAbout(source, {.notices = analysis.language->notices});
        if (halt)
            tell(haltAdvice(*halt));
        return halt ? ExitStatus::Stopped : ExitStatus::Yes;
    }

private:
    void printJson(const Analysis& analysis) const
    {
        Json json{{"patterns", analysis.language->patterns.size()},
                  {"skipped", skippedJson(*analysis.language)}};
        for (const Stage stage : m_stages)
            json["stages"][std::string(nameOf(stage))] = sizeJson(analysis.sizes.at(stage));
        print(jsonText(json) + "\n");
    }

    void printForPeople(const Analysis& analysis) const
    {
        const Language& language = *analysis.language;
        for (const SkippedPattern& skipped : language.skipped)
            print(fmt::format("skipped line {}: {}{}\n", skipped.line, skipped.reason,
                              skipped.name.empty() ? "" : " (" + printable(skipped.name) + ")"));
        if (language.patterns.size() != 1 || !language.skipped.empty())
            print(counted(language.patterns.size(), "pattern") + "\n");
        std::vector<std::vector<std::string>> rows{{"stage", "states", "transitions", "memory", "time", ""}};
        for (const Stage stage : m_stages)
            rows.push_back(sizeRow(stage, analysis.sizes.at(stage)));
        printTable(rows);
    }

    SourceOptions m_source;
    std::vector<Stage> m_stages;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeInspectCommand()
{
    return std::make_unique<InspectCommand>();
}

} // namespace automata
