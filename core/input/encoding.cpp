#include "core/input/encoding.h"

#include "core/support/control.h"
#include "core/support/error.h"
#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"

#include <unicode/ucnv.h>

#include <algorithm>
#include <array>

namespace automata {
namespace {

using Converter = std::unique_ptr<UConverter, void (*)(UConverter*)>;

Converter openConverter(const std::string& encoding)
{
    UErrorCode status = U_ZERO_ERROR;
    Converter converter(ucnv_open(encoding.c_str(), &status), ucnv_close);
    if (U_FAILURE(status) != 0)
        throw Error(phrase("the encoding \"{}\" is unknown; try a name such as windows-1252, koi8-r "
                           "or shift_jis",
                           printable(encoding)));
    return converter;
}

class Transcoder final : public Sink {
public:
    Transcoder(const std::string& encoding, SinkPtr next)
        : m_from(openConverter(encoding)), m_next(std::move(next))
    {
    }

    void write(std::string_view bytes) override
    {
        if (!bytes.empty())
            convert(bytes);
    }

    void finish() override
    {
        convert("");
        m_next->finish();
    }

private:
    /// No bytes stand for the end of the text.
    void convert(std::string_view bytes)
    {
        const char* source = bytes.data();
        for (UErrorCode status = U_BUFFER_OVERFLOW_ERROR; status == U_BUFFER_OVERFLOW_ERROR;) {
            status = U_ZERO_ERROR;
            char* target = m_output.data();
            ucnv_convertEx(m_to.get(), m_from.get(), &target, m_output.data() + m_output.size(), &source,
                           bytes.data() + bytes.size(), m_pivot.data(), &m_pivotSource, &m_pivotTarget,
                           m_pivot.data() + m_pivot.size(), 0, static_cast<UBool>(bytes.empty()), &status);
            if (U_FAILURE(status) != 0 && status != U_BUFFER_OVERFLOW_ERROR)
                throw Error(phrase("it cannot be decoded ({})", u_errorName(status)));
            m_next->write({m_output.data(), target});
        }
    }

    Converter m_from;
    Converter m_to = openConverter("UTF-8");
    SinkPtr m_next;
    std::array<UChar, 4096> m_pivot{};
    UChar* m_pivotSource = m_pivot.data();
    UChar* m_pivotTarget = m_pivot.data();
    std::string m_output = std::string(256 * kKiB, '\0');
};

bool isBinaryByte(unsigned byte)
{
    constexpr unsigned kEscape = 0x1B;
    return byte < ' ' && (byte < '\t' || byte > '\r') && byte != kEscape;
}

/// `high` is the place, 0 or 1, of the more significant byte of each unit.
bool looksLikeUtf16(std::string_view head, std::size_t high)
{
    constexpr std::size_t kFewestUnits = 8;
    const std::size_t units = head.size() / 2;
    if (units < kFewestUnits || head.size() % 2 != 0)
        return false;
    std::size_t latin = 0;
    bool hasLineFeed = false;
    for (std::size_t at = 0; at < head.size(); at += 2) {
        if (head[at + high] != '\0')
            continue;
        const auto low = static_cast<unsigned char>(head[at + 1 - high]);
        if (isBinaryByte(low))
            return false;
        hasLineFeed = hasLineFeed || low == '\n';
        ++latin;
    }
    return hasLineFeed && 4 * latin >= 3 * units;
}

} // namespace

Encoding encodingOf(std::string_view head, const std::string& asked)
{
    using namespace std::string_view_literals;
    // The mark of UTF-32LE begins with that of UTF-16LE.
    static constexpr std::array<std::pair<std::string_view, const char*>, 5> kMarks{{
        {"\xEF\xBB\xBF", ""},
        {"\xFF\xFE\0\0"sv, "UTF-32LE"},
        {"\0\0\xFE\xFF"sv, "UTF-32BE"},
        {"\xFF\xFE", "UTF-16LE"},
        {"\xFE\xFF", "UTF-16BE"},
    }};
    const bool isLegacy = !asked.empty() && ucnv_getType(openConverter(asked).get()) != UCNV_UTF8;
    for (const auto& [mark, name] : kMarks)
        if (head.starts_with(mark))
            return {name, mark.size()};
    if (isLegacy)
        return {asked};
    if (asked.empty() && head.find('\0') != std::string_view::npos) {
        if (looksLikeUtf16(head, 1))
            return {"UTF-16LE"};
        if (looksLikeUtf16(head, 0))
            return {"UTF-16BE"};
    }
    return {};
}

bool looksLikeLegacyText(std::string_view head)
{
    std::size_t valid = 0;
    std::size_t invalid = 0;
    for (std::size_t at = 0; at < head.size();) {
        const auto byte = static_cast<unsigned char>(head[at]);
        if (isBinaryByte(byte))
            return false;
        if (byte < 0x80)
            ++at;
        else
            ++(nextUtf8(head, at) ? valid : invalid);
    }
    // One character may be cut off where the head ends, and a stray byte does not make UTF-8 a code page.
    return invalid > valid;
}

SinkPtr transcoder(const std::string& encoding, SinkPtr next)
{
    return std::make_unique<Transcoder>(encoding, std::move(next));
}

} // namespace automata
