#include "core/formats/text_file.h"

#include "core/input/decompress.h"
#include "core/input/encoding.h"
#include "core/input/pipeline.h"
#include "core/support/error.h"
#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"
#include "core/syntax/size_limits.h"

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

namespace automata {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view kLineBlanks = " \t\r\n\v\f";

/// The end of a pipeline, which holds what is unpacked or decoded to the limit on a file.
class TextCollector final : public Sink {
public:
    explicit TextCollector(std::string& text) : m_text(text) {}

    void write(std::string_view bytes) override
    {
        kSourceFileLimit.check(m_text.size() + bytes.size());
        m_text += bytes;
    }
    void finish() override {}

private:
    std::string& m_text;
};

/// Sends bytes through the layer that `makeLayer(setting, next)` gives.
template <class MakeLayer, class Setting>
std::string throughLayer(std::string_view bytes, MakeLayer makeLayer, const Setting& setting)
{
    std::string text;
    try {
        const SinkPtr layer = makeLayer(setting, std::make_unique<TextCollector>(text));
        layer->write(bytes);
        layer->finish();
    } catch (const Error& error) {
        // The layers give their causes as clauses.
        std::string sentence = error.what();
        sentence.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(sentence.front())));
        throw Error(sentence.ends_with('.') ? sentence : sentence + ".");
    }
    return text;
}

std::optional<std::string> declaredEncodingOf(std::string_view bytes)
{
    if (!bytes.starts_with("<?xml"))
        return std::nullopt;
    std::string_view declaration = bytes.substr(0, std::min<std::size_t>(bytes.find("?>"), 200));
    const std::size_t quote = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (quote == std::string_view::npos)
        return std::nullopt;
    declaration.remove_prefix(quote + 1);
    // ICU would take a name with a slash or a dot as the path of a converter to load.
    const std::string_view name = declaration.substr(
        0, declaration.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"));
    if (name.empty() || name.starts_with("UTF") || name.starts_with("utf"))
        return std::nullopt;
    return std::string(name);
}

void refuseBinary(std::string_view bytes)
{
    if (bytes.starts_with("PK\x03\x04") || compressionOf(bytes))
        throw Error(translated("It is a compressed archive. Unpack it first."));
    if (bytes.starts_with("\xAC\xED\x00\x05"sv))
        throw Error(
            translated("It is a Java object, as JFLAP 3 saved them. Save it again with JFLAP 4 or later."));
    if (bytes.find('\0') != std::string_view::npos)
        throw Error(translated("It holds NUL bytes, so it is not a text file. In a pattern, write \\x00."));
}

} // namespace

std::string readFileStart(const std::filesystem::path& path, std::size_t most)
{
    const auto failure = [] {
        return Error(errno == EISDIR ? translated("It is a folder.")
                                     : std::generic_category().message(errno) + ".");
    };
    const auto closer = [](std::FILE* open) {
        if (open != stdin)
            std::fclose(open);
    };
    const std::unique_ptr<std::FILE, decltype(closer)> file(path == "-" ? stdin
                                                                        : std::fopen(path.c_str(), "rbe"));
    if (!file)
        throw failure();
    std::string bytes;
    std::string block(65536, '\0');
    while (bytes.size() < most && std::feof(file.get()) == 0) {
        const std::size_t got =
            std::fread(block.data(), 1, std::min(block.size(), most - bytes.size()), file.get());
        if (std::ferror(file.get()) != 0)
            throw failure();
        bytes.append(block, 0, got);
    }
    return bytes;
}

std::string decodeText(std::string bytes)
{
    const Encoding encoding = encodingOf(std::string_view(bytes).substr(0, kHeadSize), "");
    bytes.erase(0, encoding.mark);
    if (!encoding.name.empty() && bytes.size() % 2 != 0)
        throw Error(phrase("It starts as {} text, but is damaged or cut short.", encoding.name));
    if (!encoding.name.empty())
        bytes = throughLayer(bytes, transcoder, encoding.name);
    else if (const std::optional<std::string> declared = declaredEncodingOf(bytes);
             declared && encoding.mark == 0)
        bytes = throughLayer(bytes, transcoder, *declared);
    if (bytes.ends_with("\n\x1A")) // The end-of-file mark of DOS.
        bytes.pop_back();
    refuseBinary(bytes);
    return bytes;
}

std::string readTextFile(const std::filesystem::path& path)
{
    std::error_code noSize;
    if (const std::uintmax_t size = std::filesystem::file_size(path, noSize); !noSize)
        kSourceFileLimit.check(size);
    std::string bytes = readFileStart(path, kSourceFileLimit.most + 1);
    kSourceFileLimit.check(bytes.size());
    if (const std::optional<Compression> format = compressionOf(bytes))
        bytes = throughLayer(bytes, decompressor, *format);
    return decodeText(std::move(bytes));
}

std::string_view trimmed(std::string_view text)
{
    text.remove_prefix(std::min(text.find_first_not_of(kLineBlanks), text.size()));
    return text.substr(0, text.find_last_not_of(kLineBlanks) + 1);
}

std::string_view takeField(std::string_view& text)
{
    text.remove_prefix(std::min(text.find_first_not_of(kLineBlanks), text.size()));
    const std::string_view field = text.substr(0, text.find_first_of(kLineBlanks));
    text.remove_prefix(field.size());
    return field;
}

void TextLine::fail(std::string_view sentence) const
{
    throw Error(phrase("Line {}: {}", number, sentence));
}

void TextLine::requireUtf8() const
{
    if (!isValidUtf8(text))
        fail(phrase("\"{}\" is not UTF-8. The file seems to be in a legacy code page; save it as UTF-8.",
                    printable(text, 40)));
}

TextLines::TextLines(std::string_view text)
    : m_rest(text), m_end(text.find('\n') == std::string_view::npos ? '\r' : '\n')
{
}

std::optional<TextLine> TextLines::next()
{
    if (m_rest.empty())
        return std::nullopt;
    std::string_view line = m_rest.substr(0, m_rest.find(m_end));
    m_rest.remove_prefix(std::min(line.size() + 1, m_rest.size()));
    while (line.ends_with('\r'))
        line.remove_suffix(1);
    if (line.starts_with(kUtf8Mark)) // Files joined end to end keep their marks.
        line.remove_prefix(kUtf8Mark.size());
    return TextLine{line, ++m_number};
}

std::optional<TextLine> TextLines::nextContent()
{
    std::optional<TextLine> line = next();
    while (line && (line->isBlank() || line->text.starts_with('#')))
        line = next();
    return line;
}

} // namespace automata
