#pragma once

#include "core/match/scan/journal.h"
#include "core/match/spans/ledger.h"

namespace automata::spans {

struct ScanOrder {
    const Strategy& strategy;
    const Text& text;
    /// 0 chooses one. While matches are listed, a chunk is at most 1 MiB, which bounds their memory.
    Offset chunkSize = 0;
    Journal* journal = nullptr;
};

/// Searches the chunks in parallel, each from a guessed place, and enters them in the ledger in order. A
/// chunk whose guess was wrong is searched again. Gives the number of threads it used. Throws Halted or
/// Error.
int scanChunks(const ScanOrder& order, Ledger& ledger, const Control& control);

} // namespace automata::spans
