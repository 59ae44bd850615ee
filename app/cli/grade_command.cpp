#include "app/cli/command.h"
#include "app/cli/destination.h"
#include "app/cli/terminal.h"
#include "app/options/source_options.h"
#include "core/check/grade.h"

#include <fmt/core.h>

#include <algorithm>

namespace automata {
namespace {

class GradeCommand final : public Command {
public:
    CommandLine declare(CommandLine& program) override
    {
        CommandLine line =
            program.command("grade", "Check a folder of answers against a reference, and write a CSV");
        m_source.declare(line);
        line.option("-o,--output", "FILE", "Write the CSV here instead of to standard output",
                    [this](const std::string& path) { m_output = path; });
        line.option("FOLDER", "", "The answers: pattern files, automata or documents",
                    [this](const std::string& path) { m_folder = path; });
        return line;
    }

    ExitStatus run() override
    {
        const Source source = m_source.source();
        const Language reference = load(source);
        if (m_folder.empty())
            throw Error("No folder of answers was given.");
        tellAbout(source, reference);
        const std::vector<Grade> grades = [&] {
            ProgressLine progress("Grading", ProgressLine::Counts::States);
            return gradeFolder(reference, m_folder, m_source.parseOptions(),
                               progress.watch({m_source.budget()}));
        }();
        writeTo(m_output, [&](const Outlet& out) { out(gradesCsv(grades)); });
        std::string tally;
        for (const Grade::Mark mark : allOf<Grade::Mark>())
            if (const auto count = std::ranges::count(grades, mark, &Grade::mark); count > 0)
                tally += fmt::format("{}{} {}", tally.empty() ? "" : ", ", count, nameOf(mark));
        tell(tally);
        return ExitStatus::Yes;
    }

private:
    SourceOptions m_source;
    std::string m_folder;
    std::string m_output;
};

} // namespace

std::unique_ptr<Command> makeGradeCommand()
{
    return std::make_unique<GradeCommand>();
}

} // namespace automata
