#include "app/cli/command.h"
#include "app/cli/json.h"
#include "app/options/source_options.h"
#include "core/algebra/operations.h"
#include "core/view/labels.h"

#include <fmt/core.h>

namespace automata {
namespace {

class CompareCommand final : public Command {
public:
    CommandLine declare(CommandLine& program) override
    {
        CommandLine line =
            program.command("compare", "Decide whether two patterns or automata accept the same words");
        m_source.declare(line);
        line.flag("--json", m_json, "Print JSON");
        return line;
    }

    ExitStatus run() override
    {
        if (m_source.items.size() != 2)
            throw Error(fmt::format("compare takes two sources, each one -e or one -f, and was given {}.",
                                    m_source.items.size()));
        if (m_source.search)
            throw Error(
                "compare is about whole words and takes no --search. Put .* before the patterns instead.");
        const Language first = side(0);
        const Language second = side(1);
        const Comparison comparison = [&] {
            ProgressLine progress("Comparing", ProgressLine::Counts::States);
            return compare(first, second, m_json ? Spelling::Lowest : Spelling::Readable,
                           progress.watch({m_source.budget()}));
        }();
        if (m_json)
            printJson(comparison);
        else
            printForPeople(comparison);
        if (comparison.witnessSide())
            return ExitStatus::No;
        if (comparison.halt)
            tell(haltAdvice(*comparison.halt));
        return comparison.halt ? ExitStatus::Stopped : ExitStatus::Yes;
    }

private:
    [[nodiscard]] Language side(std::size_t index) const
    {
        const Source source = m_source.sourceOf(m_source.items[index]);
        Language language = load(source);
        tellAbout(source, language);
        return language;
    }

    static void printJson(const Comparison& comparison)
    {
        const auto side = comparison.witnessSide();
        Json json{{"equal", side || !comparison.halt ? Json(comparison.isEqual()) : Json()}};
        if (side) {
            json["witness"] = textOf(*comparison.only[*side], comparison.unit);
            json["accepted_by"] = *side;
            if (!comparison.halt && !comparison.only[1 - *side])
                json["subset"] = 1 - *side;
        }
        if (comparison.halt)
            json["stopped"] = nameOf(*comparison.halt);
        print(jsonText(json) + "\n");
    }

    static void printForPeople(const Comparison& comparison)
    {
        print(relationText(comparison) + "\n");
        for (const std::size_t side : {0, 1})
            if (const auto& word = comparison.only[side])
                print(fmt::format("Only the {} accepts {}\n", side == 0 ? "first" : "second",
                                  wordLabel(*word, comparison.unit, word->size())));
    }

    SourceOptions m_source;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeCompareCommand()
{
    return std::make_unique<CompareCommand>();
}

} // namespace automata
