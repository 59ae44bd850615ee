// Placeholder.
#include "app/cli/command.h"

namespace automata {
std::unique_ptr<Command> makeGradeCommand()
{
    return nullptr;
}
} // namespace automata
