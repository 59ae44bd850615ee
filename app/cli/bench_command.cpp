// Placeholder.
#include "app/cli/command.h"

namespace automata {
std::unique_ptr<Command> makeBenchCommand()
{
    return nullptr;
}
} // namespace automata
