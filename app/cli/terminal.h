#pragma once

#include "core/formats/source.h"

#include <thread>

namespace automata {

/// Gives standard output a large buffer unless it is a terminal. It must come before any output.
void bufferOutput();
/// Writes to standard output. Both throw Error if that fails, as on a full disk.
void print(std::string_view text);
void flushOutput();
/// Writes a line to standard error, after the program's name.
void tell(std::string_view message);

/// Prints aligned columns, the first row being the header. A column of figures is aligned to the right.
void printTable(const std::vector<std::vector<std::string>>& rows);

/// The error's message, then the pattern with the place marked.
[[nodiscard]] std::string pointedMessage(const SyntaxError& error);
/// What stopped a construction, and the option that lifts the limit.
[[nodiscard]] std::string haltAdvice(Halt why);
/// Tells what was skipped while loading, the notices, and the hint if a `+` looks like a union.
void tellAbout(const Source& source, const Language& language);

/// While it lives, shows on a terminal's standard error how far some work is. Quick work shows nothing.
class ProgressLine {
public:
    enum class Counts { States, Bytes };

    ProgressLine(std::string title, Counts counts);

    /// `control`, reporting here.
    [[nodiscard]] Control watch(Control control)
    {
        control.progress = &m_progress;
        return control;
    }

private:
    Progress m_progress;
    std::jthread m_painter;
};

} // namespace automata
