#pragma once

#include "core/input/text.h"
#include "core/support/control.h"

#include <filesystem>
#include <memory>

namespace automata {

struct InputOptions {
    /// Take the bytes as they are: no decompression, decoding, byte-order mark or FASTA records.
    bool raw = false;
    /// Read it all into memory now.
    bool preload = false;
    /// A legacy encoding by any name ICU knows; empty for UTF-8, or what a byte-order mark says.
    std::string encoding;
};

/// A FASTA record: its residues stand from `begin` in the text, and a line feed follows them.
struct Record {
    std::string name;
    Offset begin = 0;
};

/// A file made ready for matching.
struct Input {
    std::string name;
    std::shared_ptr<const Text> text;
    /// Empty unless the file is FASTA.
    std::vector<Record> records;
    /// What was undone to get the text, outermost first: "gzip", "UTF-16LE", "FASTA".
    std::vector<std::string> layers;
    /// The start of the text is not UTF-8, and looks like text in a legacy code page.
    bool looksLegacy = false;
};

/// Opens a file, or standard input for "-". Throws Error, naming the file and the cause, or Halted.
[[nodiscard]] Input openInput(const std::filesystem::path& path, const InputOptions& options = {},
                              const Control& control = {});

[[nodiscard]] inline Input typedInput(std::string bytes, std::string name = "text")
{
    return {std::move(name), std::make_shared<MemoryText>(std::move(bytes))};
}

} // namespace automata
