#pragma once

#include "app/options/command_line.h"

namespace automata {

enum class ExitStatus {
    Yes = 0, ///< done, matched or equal
    No = 1,  ///< no match, or not equal
    BadInput = 2,
    Stopped = 3, ///< a construction stopped at its budget
};

/// One of the commands of `automata`.
class Command {
public:
    virtual ~Command() = default;

    /// Adds the command to the program, binds its options to this object, and returns it.
    [[nodiscard]] virtual CommandLine declare(CommandLine& program) = 0;
    /// May throw Error or Halted, which main() reports.
    [[nodiscard]] virtual ExitStatus run() = 0;
};

[[nodiscard]] std::unique_ptr<Command> makeInspectCommand();
[[nodiscard]] std::unique_ptr<Command> makeMatchCommand();
[[nodiscard]] std::unique_ptr<Command> makeExportCommand();
[[nodiscard]] std::unique_ptr<Command> makeCompareCommand();
[[nodiscard]] std::unique_ptr<Command> makeGradeCommand();
[[nodiscard]] std::unique_ptr<Command> makeBenchCommand();
[[nodiscard]] std::unique_ptr<Command> makeGenerateCommand();

} // namespace automata
