#include "app/cli/command.h"
#include "app/cli/destination.h"
#include "app/cli/terminal.h"
#include "app/options/source_options.h"
#include "core/generate/generate.h"

#include <limits>
#include <unistd.h>

namespace automata {
namespace {

class GenerateCommand final : public Command {
public:
    CommandLine declare(CommandLine& program) override
    {
        constexpr std::uint64_t kLargest = std::uint64_t{1} << 50;
        CommandLine line = program.command("generate", "Make a test input for the patterns");
        m_source.declare(line);
        line.choice<TextKind>("--kind", m_recipe.kind,
                              "A word of the language, random text, or text with planted matches (default)");
        line.number("--size", "BYTES", 0, kLargest, "The size, such as 500 or 64M (default 1M)",
                    [this](std::uint64_t size) { m_recipe.size = size; });
        line.number("--seed", "N", 0, std::numeric_limits<std::uint64_t>::max(),
                    "The same seed gives the same text (default 1)",
                    [this](std::uint64_t seed) { m_recipe.seed = seed; });
        line.number("--matches", "N", 0, kLargest, "How many words to plant (default: one in 10,000 bytes)",
                    [this](std::uint64_t count) { m_recipe.matches = count; });
        line.number("--line-length", "BYTES", 0, kLargest,
                    "The lines of random text; 0 for none (default 80, or 0 with --alphabet)",
                    [this](std::uint64_t length) { m_recipe.lineLength = length; });
        line.option("-o,--output", "FILE", "Where to write (default: standard output)",
                    [this](const std::string& path) { m_path = path; });
        return line;
    }

    ExitStatus run() override
    {
        if (m_recipe.matches && m_recipe.kind != TextKind::Planted)
            throw Error("--matches goes with --kind planted.");
        const Source source = m_source.source();
        const Language language = load(source);
        tellAbout(source, language);
        GeneratedText text;
        writeTo(m_path, [&](const Outlet& outlet) {
            Control control{m_source.budget()};
            std::optional<ProgressLine> progress;
            if (!m_path.empty() || isatty(STDOUT_FILENO) == 0)
                control = progress.emplace("Writing", ProgressLine::Counts::Bytes).watch(control);
            text = generateText(language, m_recipe, outlet, control);
        });
        if (!text.notice.empty())
            tell(text.notice);
        return ExitStatus::Yes;
    }

private:
    SourceOptions m_source;
    TextRecipe m_recipe;
    std::string m_path;
};

} // namespace

std::unique_ptr<Command> makeGenerateCommand()
{
    return std::make_unique<GenerateCommand>();
}

} // namespace automata
