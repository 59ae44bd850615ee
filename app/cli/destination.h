#pragma once

#include "core/support/outlet.h"

namespace automata {

/// Lets `produce` write to a file, or to standard output if the path is empty or "-". The file appears whole
/// or not at all: an error, Ctrl+C or SIGTERM leaves an older one as it was, and no temporary file behind.
void writeTo(const std::string& path, const std::function<void(const Outlet&)>& produce);

} // namespace automata
