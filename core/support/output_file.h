#pragma once

#include <filesystem>
#include <string_view>

namespace automata {

/// A file written whole or not at all: the bytes go to a temporary neighbour, which commit() renames into
/// place, so a full disk or a cancelled job leaves an older file as it was. A device or a pipe is written
/// directly. Every failure throws Error.
class OutputFile {
public:
    explicit OutputFile(std::filesystem::path path);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    void write(std::string_view bytes);
    void commit();

private:
    [[noreturn]] void fail() const;

    std::filesystem::path m_path;
    std::filesystem::path m_temporary;
    int m_descriptor = -1;
};

void writeFile(const std::filesystem::path& path, std::string_view bytes);

} // namespace automata
