#pragma once

#include "core/analysis/analysis.h"
#include "core/support/outlet.h"

namespace automata {

enum class Format { Dot, Svg, Png, Pdf, Tikz, Latex, Jff, Grail, Csv, Regex, Cpp, CppBranches };
template <>
struct Names<Format> {
    static constexpr std::array list{"dot", "svg",   "png", "pdf",   "tikz", "latex",
                                     "jff", "grail", "csv", "regex", "cpp",  "cpp-branches"};
};

struct ExportRequest {
    Format format = Format::Dot;
    /// Programs ignore it: they always run the minimal DFA over bytes.
    Stage stage = Stage::MinDfa;
    /// Graphs show the dead state too.
    bool showDead = false;
};

struct Exported {
    /// The stage stopped at this budget, and what was written is its part.
    std::optional<Halt> halt;
    /// Sentences for the user about what was written.
    std::vector<std::string> notices;
};

/// Builds the stage, unless the analysis has it, and writes it. Throws Error if the format cannot hold the
/// stage, and Halted when cancelled or when a budget leaves no part that makes sense in the format.
[[nodiscard]] Exported exportStage(Analysis analysis, const ExportRequest& request, const Outlet& outlet,
                                   const Control& control = {});

} // namespace automata
