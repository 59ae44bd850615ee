#pragma once

#include "core/input/input.h"
#include "core/input/sink.h"

namespace automata {

/// Whether a text that begins so is FASTA: a `>` line, then only residues, headers and `;` comments. A name
/// that ends as those of FASTA files do excuses what follows the first header.
[[nodiscard]] bool looksLikeFasta(std::string_view head, std::string_view fileName);

/// Hands on the residues of each record and one line feed, and notes the record under its header's first
/// word.
[[nodiscard]] SinkPtr fastaReader(std::vector<Record>& records, SinkPtr next);

} // namespace automata
