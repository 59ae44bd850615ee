// Placeholder.
#include "core/export/writers.h"
#include "core/support/error.h"

namespace automata {

void writeFigure(ExportTask& task)
{
    throw Error("This version cannot write " + std::string(nameOf(task.request.format)) + ".");
}

} // namespace automata
