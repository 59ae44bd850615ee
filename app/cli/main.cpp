#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "core/syntax/parse.h"

namespace automata {
namespace {

ExitStatus runProgram(int argc, const char* const* argv)
{
    CommandLine program("automata",
                        "Builds finite automata from patterns, and matches files with them in parallel.");
    std::vector<std::pair<std::unique_ptr<Command>, CommandLine>> commands;
    for (const auto make : {makeInspectCommand, makeMatchCommand, makeExportCommand, makeCompareCommand,
                            makeGradeCommand, makeBenchCommand, makeGenerateCommand}) {
        auto command = make();

        const CommandLine line = command->declare(program);
        commands.emplace_back(std::move(command), line);
    }
    if (!program.parse(argc, argv))
        return ExitStatus::Yes;
    for (const auto& [command, line] : commands) {
        if (line.chosen()) {
            const ExitStatus status = command->run();
            flushOutput();
            return status;
        }
    }
    throw Error("No command was given. Try --help.");
}

} // namespace
} // namespace automata

int main(int argc, char** argv)
{
    using namespace automata;
    bufferOutput();
    try {
        return static_cast<int>(runProgram(argc, argv));
    } catch (const SyntaxError& error) {
        tell(pointedMessage(error));
    } catch (const Halted& halted) {
        tell(haltAdvice(halted.why));
        return static_cast<int>(ExitStatus::Stopped);
    } catch (const std::bad_alloc&) {
        tell("The machine has run out of memory. A lower --max-memory stops constructions sooner.");
    } catch (const std::exception& error) {
        tell(error.what());
    }
    return static_cast<int>(ExitStatus::BadInput);
}
