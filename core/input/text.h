#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace automata {

/// A position in a decoded text, in bytes from 0.
using Offset = std::uint64_t;
using Bytes = std::span<const std::uint8_t>;

[[nodiscard]] inline Bytes asBytes(std::string_view text)
{
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

[[nodiscard]] inline std::string_view asChars(Bytes bytes)
{
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

/// The bytes that are matched. Any number of threads may read any part at once.
class Text {
public:
    virtual ~Text() = default;

    [[nodiscard]] virtual Offset size() const = 0;
    /// Exactly `length` bytes from `begin`, which must lie within size(). They are either the text's own or
    /// in `buffer`, which grows as needed. Throws Error if a file shrank or cannot be read.
    [[nodiscard]] virtual Bytes read(Offset begin, std::size_t length,
                                     std::vector<std::uint8_t>& buffer) const = 0;
    /// Whether read() copies nothing.
    [[nodiscard]] virtual bool inMemory() const = 0;

    [[nodiscard]] std::string copy(Offset begin, std::size_t length) const
    {
        std::vector<std::uint8_t> buffer;
        return std::string(asChars(read(begin, length, buffer)));
    }
};

class MemoryText final : public Text {
public:
    explicit MemoryText(std::string bytes) : m_bytes(std::move(bytes)) {}

    [[nodiscard]] Offset size() const override { return m_bytes.size(); }
    [[nodiscard]] Bytes read(Offset begin, std::size_t length, std::vector<std::uint8_t>&) const override
    {
        return asBytes(m_bytes).subspan(begin, length);
    }
    [[nodiscard]] bool inMemory() const override { return true; }

private:
    std::string m_bytes;
};

} // namespace automata
