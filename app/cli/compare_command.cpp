// Placeholder.
#include "app/cli/command.h"

namespace automata {
std::unique_ptr<Command> makeCompareCommand()
{
    return nullptr;
}
} // namespace automata
