#pragma once

#include "core/input/sink.h"
#include "core/support/names.h"

#include <optional>

namespace automata {

enum class Compression { Gzip, Zstd, Xz, Bzip2 };
template <>
struct Names<Compression> {
    static constexpr std::array list{"gzip", "zstd", "xz", "bzip2"};
};

/// The format whose signature the data begins with.
[[nodiscard]] std::optional<Compression> compressionOf(std::string_view head);

/// Unpacks any number of members in a row, which NUL bytes may follow. A decoder gets at most 256 MiB.
[[nodiscard]] SinkPtr decompressor(Compression format, SinkPtr next);

} // namespace automata
