#pragma once

#include "core/input/text.h"
#include "core/support/error.h"

#include <memory>
#include <utility>

namespace automata {

/// A failure to open or read a file, whose message names the file already.
class FileError : public Error {
public:
    FileError(std::string_view name, std::string_view cause);
};

/// Owns a file descriptor.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : m_number(number) {}
    Descriptor(Descriptor&& other) noexcept : m_number(std::exchange(other.m_number, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept
    {
        std::swap(m_number, other.m_number);
        return *this;
    }
    ~Descriptor();

    [[nodiscard]] int number() const { return m_number; }
    [[nodiscard]] bool isOpen() const { return m_number >= 0; }

    /// Fills `into` from an offset, and says how far: less than all only at the end of the file.
    [[nodiscard]] std::size_t readAt(Offset at, std::span<char> into, std::string_view name) const;

private:
    int m_number;
};

/// The `size` bytes of a file from `begin`, read with pread. On a cached file that is several times faster
/// than a mapping, and a file that shrinks gives an Error instead of a signal.
[[nodiscard]] std::shared_ptr<const Text> fileText(Descriptor file, Offset begin, Offset size,
                                                   std::string name);

/// What errno says, in words.
[[nodiscard]] std::string lastFileProblem();

} // namespace automata
