#pragma once

#include "core/input/input.h"
#include "core/input/sink.h"

namespace automata {

/// The form of a file is told by this much of its start.
inline constexpr std::size_t kHeadSize = 64 * kKiB;

/// If a file that begins so is its own text, gives where the text starts: after a UTF-8 byte-order mark, or
/// at 0. It then fills in `input.looksLegacy`.
[[nodiscard]] std::optional<std::size_t> plainStart(std::string_view head, const InputOptions& options,
                                                    Input& input);

/// Takes the bytes of a file in any form, and fills in `input`. The arguments must outlive it.
[[nodiscard]] SinkPtr pipeline(const InputOptions& options, const Control& control, Input& input);

} // namespace automata
