// Placeholder.
#include "app/cli/command.h"

namespace automata {
std::unique_ptr<Command> makeGenerateCommand()
{
    return nullptr;
}
} // namespace automata
