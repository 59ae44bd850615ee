#pragma once

#include "core/input/input.h"
#include "core/input/sink.h"

namespace automata {

/// A decoded text stays in memory up to this size.
inline constexpr std::size_t kSpoolMemory = 64 * kMiB;

/// The end of the pipeline, which sets `input.text` when it is finished. A large text goes to a temporary
/// file without a name, in TMPDIR or else /var/tmp, and leaves that disk some room.
[[nodiscard]] SinkPtr spool(Input& input);

} // namespace automata
