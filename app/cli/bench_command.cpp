#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "app/options/input_options.h"
#include "app/options/source_options.h"
#include "core/input/beginning.h"
#include "core/match/load_for.h"
#include "core/race/race_input.h"
#include "core/race/race_report.h"
#include "core/race/standings.h"
#include "core/support/number_in.h"
#include "core/support/wording.h"

#include <fmt/core.h>

namespace automata {
namespace {

double timeLimitOf(const std::string& text)
{
    const double seconds = numberIn<double>(text).value_or(0);
    if (!(seconds > 0))
        throw Error(
            fmt::format("--time-limit takes a number of seconds above 0, not \"{}\".", printable(text)));
    return seconds;
}

class BenchCommand final : public Command {
public:
    CommandLine declare(CommandLine& program) override
    {
        CommandLine line = program.command("bench", "Race the engines on a file, or the SFA's constructions");
        m_source.declare(line);
        line.choice<Mode>("--mode", m_options.match.mode, "What is counted (default lines)");
        line.choices<Engine>("--engine", m_options.engines,
                             "The engines that race (default: all, or five in a sweep)");
        line.flag("--plain", m_options.plain,
                  "Race each paper's engine as it is printed, too, also with --engine or --csv");
        line.choice<Sweep>("--sweep", m_options.sweep, "What is varied (default engines)");
        line.option("--time-limit", "SECONDS", "Cut off a construction or a scan after this long (default 2)",
                    [this](const std::string& text) { m_options.limit = timeLimitOf(text); });
        line.number("--size", "BYTES", 1, std::uint64_t{1} << 50,
                    "Use only this much of FILE; without one, make up this much (default 64M)",
                    [this](std::uint64_t size) { m_size = size; });
        declareInputOptions(line, m_input);
        line.flag("--csv", m_csv, "Print CSV");
        line.option("FILE", "", "The input; - is standard input",
                    [this](const std::string& path) { m_path = path; });
        return line;
    }

    ExitStatus run() override
    {
        if (m_options.plain && m_options.sweep != Sweep::Engines)
            throw Error("--plain goes only with --sweep engines.");
        // Programs that read the CSV get the rows that they know.
        m_options.plain = m_options.plain || (!m_csv && m_options.engines.empty());
        const Source source = m_source.source();
        auto language = std::make_shared<const Language>(load(source));
        tellAbout(source, *language);
        m_options.match.nfa = m_source.analysis().nfa;
        m_options.match.construction = m_source.analysis().construction;
        m_options.search = m_source.search;
        const Input input = m_options.sweep == Sweep::Construction ? Input{} : inputFor(*language);
        if (!input.records.empty())
            language = loadFor(source, input);

        const RaceResults results = race(language, input);
        if (m_csv)
            print(raceCsv(results));
        else
            printForPeople(results, input);
        return answersAgree(results) ? ExitStatus::Yes : ExitStatus::No;
    }

private:
    [[nodiscard]] Control control() const { return {m_source.budget(), m_source.threads}; }

    [[nodiscard]] Input inputFor(const Language& language) const
    {
        ProgressLine progress(m_path ? "Reading" : "Making an input", ProgressLine::Counts::Bytes);
        if (!m_path)
            return madeUpInput(language, m_options.match.mode, m_size.value_or(kUsualRaceSize),
                               progress.watch(control()));
        const Input input = openInput(*m_path, m_input, progress.watch(control()));
        return m_size ? beginningOf(input, *m_size) : input;
    }

    [[nodiscard]] RaceResults race(const std::shared_ptr<const Language>& language, const Input& input) const
    {
        // Each step's line is made in the same place, so the race's control keeps pointing at its counters.
        std::optional<ProgressLine> line(std::in_place, "Racing", ProgressLine::Counts::States);
        return runRace(language, input, m_options, line->watch(control()),
                       [&line](const RaceResults&, const RaceStep& step) {
                           line.emplace(fmt::format("[{}/{}] {}", step.done + 1, step.total, step.title),
                                        step.counts == RaceStep::Counts::Bytes
                                            ? ProgressLine::Counts::Bytes
                                            : ProgressLine::Counts::States);
                       });
    }

    void printForPeople(const RaceResults& results, const Input& input) const
    {
        if (input.text)
            print(fmt::format("{}, {}, mode {}, {}\n\n", printable(input.name), sizeText(input.text->size()),
                              nameOf(m_options.match.mode), counted(results.cores, "core")));
        printTable(raceRows(results));
        print("\n");
        for (const std::string& sentence : conclusions(results))
            print(sentence + "\n");
    }

    SourceOptions m_source;
    RaceOptions m_options;
    InputOptions m_input;
    std::optional<std::string> m_path;
    std::optional<Offset> m_size;
    bool m_csv = false;
};

} // namespace

std::unique_ptr<Command> makeBenchCommand()
{
    return std::make_unique<BenchCommand>();
}

} // namespace automata
