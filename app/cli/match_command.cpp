#include "app/cli/command.h"
#include "app/cli/match_report.h"
#include "app/cli/terminal.h"
#include "app/options/input_options.h"
#include "app/options/source_options.h"
#include "core/match/load_for.h"
#include "core/present/match/result_text.h"

#include <algorithm>
#include <limits>

namespace automata {
namespace {

class MatchCommand final : public Command {
public:
    CommandLine declare(CommandLine& program) override
    {
        CommandLine line = program.command("match", "Count or list the matches in files");
        m_source.declare(line);
        line.choice<Mode>("--mode", m_options.mode, "What is counted (default lines)");
        line.choice<Engine>("--engine", m_options.engine, "The method (default auto)");
        line.flag("--plain", m_options.plain, "Run a paper's engine as it is printed, without any tuning");
        line.flag("--list", m_style.list, "List the matches");
        line.flag("--per-pattern", m_options.perPattern,
                  "Count each pattern's matches, however large the files are");
        line.flag("--explain", m_style.explain, "Say what was chosen and why, and show each chunk");
        line.flag("--json", m_json, "Print JSON");
        line.number("--chunk-size", "BYTES", 1, std::uint64_t{1} << 62, "The exact size of a chunk",
                    [this](std::uint64_t size) { m_options.chunkSize = size; });
        line.choice<Reduction>("--reduction", m_options.reduction, "How chunks are joined (default tree)");
        line.choice<Isa>("--isa", m_options.isa, "The kernels' instruction set");

        declareInputOptions(line, m_input);
        line.flag("--trim", m_options.trim, "In whole mode, ignore one final line break");
        line.number("--constituents", "N", 1, 1'000'000,
                    "For cdfa: combine the c-DFAs until at most N are left",
                    [this](std::uint64_t count) { m_options.constituents = count; });
        line.number("--pipeline", "N", 1, kMaxThreads, "For cdfa: run as a pipeline of N stages",
                    [this](std::uint64_t count) { m_options.pipelineStages = count; });
        line.number("--depth", "N", 0, 1'000'000, "For csdfa: the depth limit of segments; 0 for none",
                    [this](std::uint64_t depth) { m_options.depth = depth; });
        line.arguments("FILE", m_files, "The files to match; - is standard input");
        return line;
    }

    ExitStatus run() override
    {
        if (m_options.plain && !hasPlainForm(m_options.engine))
            throw Error(
                "--plain needs the engine of a paper: --engine sfa, nsfa, parem, enumerate, cdfa or csdfa.");
        const Stopwatch loading;
        m_rules = m_source.source();
        m_totals = {.language = std::make_shared<const Language>(load(m_rules)),
                    .engine = std::string(nameOf(m_options.engine)),
                    .buildSeconds = loading.seconds()};
        if (m_files.empty())
            throw Error("No file was given. Name one, or - for standard input.");
        tellAbout(m_rules, *m_totals.language);
        m_options.isa = resolve(m_options.isa);
        m_options.nfa = m_source.analysis().nfa;
        m_options.construction = m_source.analysis().construction;
        m_control = {m_source.budget(), m_source.threads};
        m_style.mode = m_options.mode;
        m_style.plain = m_options.plain;
        m_options.lists = m_style.list;
        m_style.severalFiles = m_files.size() > 1;
        m_options.perPattern = m_options.perPattern || countsEachPatternCheaply();
        m_report = m_json ? makeJsonReport(m_style) : makePlainReport(m_style);

        bool failed = false;
        for (auto file = m_files.begin(); file != m_files.end() && !m_totals.halt; ++file) {
            try {
                matchFile(*file);
            } catch (const Error& error) {
                tell(error.what());
                failed = true;
            } catch (const Halted& halted) {
                tell(haltAdvice(halted.why) + " The engine auto needs no such budget.");
                m_totals.halt = halted.why;
            }
        }
        if (m_totals.files > 0 || !failed)
            m_report->finish(m_totals);
        if (failed || m_totals.halt)
            return failed ? ExitStatus::BadInput : ExitStatus::Stopped;
        return m_totals.sum.count > 0 ? ExitStatus::Yes : ExitStatus::No;
    }

private:
    /// It takes a look at every match, which in lines mode reads each matching line again.
    [[nodiscard]] bool countsEachPatternCheaply() const
    {
        std::uintmax_t total = 0;
        std::error_code unknown;
        for (const std::string& file : m_files)
            total += std::min<std::uintmax_t>(std::filesystem::file_size(file, unknown), 1024 * kMiB);
        return m_totals.language->patterns.size() > 1 &&
               (m_options.mode == Mode::Spans || m_style.list || total <= 8 * kMiB);
    }

    void prepareFor(const Input& input)
    {
        if (m_matcher && m_matcher->suits(input))
            return;
        ProgressLine progress("Building", ProgressLine::Counts::States);
        const Stopwatch clock;
        m_matcher.emplace(input.records.empty() ? m_totals.language : loadFor(m_rules, input), m_options,
                          input, progress.watch(m_control));

        m_totals.buildSeconds += clock.seconds();
        describeMatcher();
    }

    void describeMatcher()
    {
        m_totals.engine = m_matcher->engine();
        if (m_style.explain)
            m_totals.reasons = m_matcher->reasons();
    }

    void matchFile(const std::string& path)
    {
        const Stopwatch reading;
        const Input input = [&] {
            ProgressLine progress("Reading", ProgressLine::Counts::Bytes);
            return openInput(path, m_input, progress.watch(m_control));
        }();
        m_totals.readSeconds += reading.seconds();
        if (const auto hint = encodingHint(m_rules, input))
            tell(*hint + " The option is --encoding.");
        prepareFor(input);

        m_report->begin(input);
        MatchSink sink;
        if (m_style.list)
            sink = [&](const Match& match) {
                m_report->match(*m_totals.language, input, match);
                return true;
            };
        Journal journal(kExplainedChunks);
        const MatchResult result = [&] {
            ProgressLine progress("Scanning", ProgressLine::Counts::Bytes);
            return m_matcher->scan(input, progress.watch(m_control), sink,
                                   m_style.explain ? &journal : nullptr);
        }();
        if (result.redoneBy) {
            // The files to come may be alike.
            m_matcher = *result.redoneBy;
            describeMatcher();
            if (m_style.explain)
                m_totals.reasons.push_back(redoneText());
        }
        if (const auto hint = anchorHint(*m_totals.language, m_options.mode, input, result.count);
            hint && m_files.size() == 1)
            tell(*hint);
        Timeline timeline = journal.snapshot();
        std::ranges::sort(timeline.chunks, {}, &Timeline::ChunkRun::index);
        m_report->file(input, result, timeline);
        add(result);
        m_totals.records = !input.records.empty();
    }

    void add(const MatchResult& result)
    {
        MatchResult& sum = m_totals.sum;
        ++m_totals.files;
        sum.count += result.count;
        sum.bytes += result.bytes;
        sum.seconds += result.seconds;
        sum.threads = std::max(sum.threads, result.threads);
        if (m_options.perPattern) {
            sum.perPattern.resize(result.perPattern.size());
            for (const PatternId id : result.perPattern.ids())
                sum.perPattern[id] += result.perPattern[id];
        }
    }

    static constexpr std::size_t kExplainedChunks = 100'000;
    SourceOptions m_source;
    MatchOptions m_options;
    InputOptions m_input;
    MatchReport::Style m_style;
    bool m_json = false;
    std::vector<std::string> m_files;

    Source m_rules;
    Control m_control;
    std::optional<Matcher> m_matcher;

    std::unique_ptr<MatchReport> m_report;
    MatchTotals m_totals;
};

} // namespace

std::unique_ptr<Command> makeMatchCommand()
{
    return std::make_unique<MatchCommand>();
}

} // namespace automata
