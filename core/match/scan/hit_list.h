#pragma once

#include "core/match/scan/method.h"

namespace automata {

/// Walker::list(), but it first counts, and looks byte by byte only into small parts that hold a match.
void listHits(Walker& walker, Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits);

/// The index of the byte that kills a run from `config`, which is alive, and dead after all the bytes.
[[nodiscard]] std::size_t fatalByte(Walker& walker, Config config, Bytes bytes);

} // namespace automata
