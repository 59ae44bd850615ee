#pragma once

#include "core/syntax/drawing.h"

namespace automata {

/// What one edge reads: a set for each symbol, and nothing for ε.
using Reads = std::vector<SymbolSet>;

/// The edges that a typed label stands for, without repeats. Commas separate them; each is ε (also λ, or an
/// empty label), or a run of symbols, escapes, classes and Σ. Throws Error, with advice.
[[nodiscard]] std::vector<Reads> readEdgeLabel(std::string_view text);

/// What readEdgeLabel() reads back as exactly this edge.
[[nodiscard]] std::string exactLabel(const Reads& reads);

enum class LabelUse {
    /// Loses no symbol.
    Editing,
    /// Cuts long classes and lists short.
    Showing
};
/// The label of several edges with the same ends. A small class is spelled `a,b`.
[[nodiscard]] std::string joinedLabel(std::span<const Reads> edges, LabelUse use);

} // namespace automata
