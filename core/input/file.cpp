#include "core/input/file.h"

#include "core/support/translation.h"
#include "core/support/wording.h"

#include <cerrno>
#include <system_error>
#include <unistd.h>

namespace automata {
namespace {

class FileText final : public Text {
public:
    FileText(Descriptor file, Offset begin, Offset size, std::string name)
        : m_file(std::move(file)), m_begin(begin), m_size(size), m_name(std::move(name))
    {
    }

    [[nodiscard]] Offset size() const override { return m_size; }
    [[nodiscard]] bool inMemory() const override { return false; }

    [[nodiscard]] Bytes read(Offset begin, std::size_t length,
                             std::vector<std::uint8_t>& buffer) const override
    {
        if (buffer.size() < length)
            buffer.resize(length);
        if (m_file.readAt(m_begin + begin, {reinterpret_cast<char*>(buffer.data()), length}, m_name) < length)
            throw FileError(m_name, translated("it became shorter while it was being read"));
        return {buffer.data(), length};
    }

private:
    Descriptor m_file;
    Offset m_begin;
    Offset m_size;
    std::string m_name;
};

} // namespace

FileError::FileError(std::string_view name, std::string_view cause)
    : Error(phrase("Cannot read {}: {}.", printable(name, 1000), cause))
{
}

Descriptor::~Descriptor()
{
    if (isOpen())
        ::close(m_number);
}

std::size_t Descriptor::readAt(Offset at, std::span<char> into, std::string_view name) const
{
    std::size_t filled = 0;
    while (filled < into.size()) {
        const ssize_t got =
            ::pread(m_number, into.data() + filled, into.size() - filled, static_cast<off_t>(at + filled));
        if (got == 0)
            break;
        if (got > 0)
            filled += static_cast<std::size_t>(got);
        else if (errno != EINTR)
            throw FileError(name, lastFileProblem());
    }
    return filled;
}

std::shared_ptr<const Text> fileText(Descriptor file, Offset begin, Offset size, std::string name)
{
    return std::make_shared<FileText>(std::move(file), begin, size, std::move(name));
}

std::string lastFileProblem()
{
    return std::generic_category().message(errno);
}

} // namespace automata
