// Placeholder.
#include "app/cli/command.h"

namespace automata {
std::unique_ptr<Command> makeExportCommand()
{
    return nullptr;
}
} // namespace automata
