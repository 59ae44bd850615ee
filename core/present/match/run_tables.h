#pragma once

#include "core/present/match/session.h"
#include "core/view/table.h"

namespace automata {

/// Each pattern's count over all the inputs that have a result, the highest first. Null if there is no
/// result, or one whose patterns were not counted apart.
[[nodiscard]] std::shared_ptr<const Table>
patternCountsTable(const std::vector<std::shared_ptr<const FileRun>>& runs);

/// A row for each input.
[[nodiscard]] std::shared_ptr<const Table>
fileResultsTable(const std::vector<std::shared_ptr<const FileRun>>& runs);

/// The name without its folders, printable.
[[nodiscard]] std::string shortNameOf(const FileRun& run);

} // namespace automata
