#pragma once

#include "app/options/command_line.h"
#include "core/input/input.h"

namespace automata {

/// Binds the options that say how files are read to `options`, which must then stay where it is.
void declareInputOptions(CommandLine& line, InputOptions& options);

} // namespace automata
