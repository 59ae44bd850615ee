#include "app/cli/command.h"
#include "app/cli/destination.h"
#include "app/cli/terminal.h"
#include "app/options/source_options.h"
#include "core/export/export.h"

namespace automata {
namespace {

class ExportCommand final : public Command {
public:
    CommandLine declare(CommandLine& program) override
    {
        CommandLine line = program.command("export", "Write a stage as a figure, a table or a program");
        m_source.declare(line);
        line.choice<Stage>("--stage", m_request.stage, "The stage to write (default min-dfa)");
        line.choice<Format>("--format", m_format, "The format (default: the extension of the output file)");
        line.flag("--show-dead", m_request.showDead, "Draw the dead state too");
        line.option("-o,--output", "FILE", "Where to write (default: standard output)",
                    [this](const std::string& path) { m_path = path; });
        return line;
    }

    ExitStatus run() override
    {
        m_request.format = format();
        const Source source = m_source.source();
        const Analysis analysis{std::make_shared<const Language>(load(source)), m_source.analysis()};
        tellAbout(source, *analysis.language);
        Exported exported;
        writeTo(m_path, [&](const Outlet& outlet) {
            ProgressLine progress("Exporting", ProgressLine::Counts::States);
            exported = exportStage(analysis, m_request, outlet,
                                   progress.watch({m_source.budget(), m_source.threads}));
        });
        for (const std::string& notice : exported.notices)
            tell(notice);
        if (exported.halt)
            tell(haltAdvice(*exported.halt) + " Only the part that was built is written.");
        return exported.halt ? ExitStatus::Stopped : ExitStatus::Yes;
    }

private:
    [[nodiscard]] Format format() const
    {
        if (m_format)
            return *m_format;
        const std::string extension = std::filesystem::path(m_path).extension().string();
        if (const auto named = fromName<Format>(extension.empty() ? extension : extension.substr(1)))
            return *named;
        throw Error("No format was given. Choose one with --format; --help lists them.");
    }

    SourceOptions m_source;
    ExportRequest m_request;
    std::optional<Format> m_format;
    std::string m_path;
};

} // namespace

std::unique_ptr<Command> makeExportCommand()
{
    return std::make_unique<ExportCommand>();
}

} // namespace automata
