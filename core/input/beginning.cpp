#include "core/input/beginning.h"

#include <algorithm>
#include <optional>

namespace automata {

namespace {

class TextBeginning final : public Text {
public:
    /// With `last`, that byte replaces the last one.
    TextBeginning(std::shared_ptr<const Text> whole, Offset size, std::optional<std::uint8_t> last)
        : m_whole(std::move(whole)), m_size(size), m_last(last)
    {
    }

    [[nodiscard]] Offset size() const override { return m_size; }
    [[nodiscard]] bool inMemory() const override { return m_whole->inMemory() && !m_last; }
    [[nodiscard]] Bytes read(Offset begin, std::size_t length,
                             std::vector<std::uint8_t>& buffer) const override
    {
        const Bytes bytes = m_whole->read(begin, length, buffer);
        if (!m_last || length == 0 || begin + length < m_size)
            return bytes;
        buffer = std::vector(bytes.begin(), bytes.end());
        buffer.back() = *m_last;
        return buffer;
    }

private:
    std::shared_ptr<const Text> m_whole;
    Offset m_size;
    std::optional<std::uint8_t> m_last;
};

} // namespace

Input beginningOf(const Input& input, Offset size)
{
    if (size >= input.text->size())
        return input;
    const auto last = input.records.empty() ? std::nullopt : std::optional<std::uint8_t>('\n');
    return {input.name,
            std::make_shared<TextBeginning>(input.text, size, last),
            {input.records.begin(), std::ranges::lower_bound(input.records, size, {}, &Record::begin)},
            input.layers};
}

} // namespace automata
