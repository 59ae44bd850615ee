#include "core/document/fields.h"

#include "core/formats/text_file.h"
#include "core/support/translation.h"
#include "core/support/wording.h"
#include "core/syntax/size_limits.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace automata {
namespace {

/// The JSON library copies by recursion, and looks a key up by going through all.
constexpr Limit kJsonDepthLimit{translatable("nesting in a document"), 32, translatable("levels")};
constexpr Limit kJsonKeyLimit{translatable("the keys of one object in a document"), 1000,
                              translatable("keys")};
constexpr Limit kJsonValueLimit{translatable("the size of a document"), 4'000'000, translatable("values")};

void checkJsonShape(std::string_view text)
{
    std::vector<std::size_t> keys{0};
    std::size_t values = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char byte = text[at];
        if (byte == '"') {
            quoted = !quoted;
        } else if (quoted) {
            at += byte == '\\' ? 1 : 0;
        } else if (byte == '[' || byte == '{') {
            kJsonDepthLimit.check(keys.size());
            keys.push_back(0);
        } else if ((byte == ']' || byte == '}') && keys.size() > 1) {
            keys.pop_back();
        } else if (byte == ':') {
            kJsonKeyLimit.check(++keys.back());
        } else if (byte == ',') {
            kJsonValueLimit.check(++values);
        }
    }
}

} // namespace

DocumentJson parseDocumentJson(std::string_view text)
{
    if (text.find_first_not_of(" \t\r\n") == std::string_view::npos)
        throw Error(translated("The file is empty."));
    for (TextLines lines(text); const std::optional<TextLine> line = lines.next();)
        line->requireUtf8();
    checkJsonShape(text);
    try {
        return DocumentJson::parse(text);
    } catch (const DocumentJson::parse_error& error) {
        if (error.byte > text.size())
            throw Error(translated(
                "The document ends too early: it was cut short, or lacks a closing bracket or quote."));
        const std::string_view cause = error.what();
        throw Error(phrase("Line {}: This is not the JSON of a document: {}.",
                           1 + std::ranges::count(text.substr(0, error.byte - 1), '\n'),
                           printable(cause.substr(std::min(cause.find(" - "), cause.size() - 3) + 3), 160)));
    } catch (const DocumentJson::exception&) {
        throw Error(translated("The document holds a number that is too large."));
    }
}

Fields::Fields(const DocumentJson& object, std::string path, DocumentJson& unread)
    : m_object(object), m_path(std::move(path)), m_unread(unread)
{
}

const DocumentJson* Fields::find(const char* key)
{
    m_known.insert(key);
    const auto found = m_object.find(key);
    return found == m_object.end() || found->is_null() ? nullptr : &*found;
}

std::string Fields::pathOf(std::string_view key) const
{
    return m_path + std::string(key);
}

void Fields::require(const char* key)
{
    if (find(key) == nullptr)
        throw Error(phrase("\"{}\" is missing.", pathOf(key)));
}

std::string Fields::lineOf(const DocumentJson& value, const char* key) const
{
    if (value.is_string())
        return value.get<std::string>();
    if (!value.is_object() || value.size() != 1 || !value.contains("hex") || !value["hex"].is_string())
        throw Error(phrase("\"{}\" must be text, in quotes.", pathOf(key)));
    const auto& digits = value["hex"].get_ref<const std::string&>();
    std::string bytes;
    for (std::size_t at = 0; at < digits.size(); at += 2) {
        unsigned char byte = 0;
        const char* const pair = digits.data() + at;
        if (at + 2 > digits.size() || std::from_chars(pair, pair + 2, byte, 16).ptr != pair + 2)
            throw Error(phrase("\"{}\" must have two hexadecimal digits for each byte.", pathOf(key)));
        bytes += static_cast<char>(byte);
    }
    return bytes;
}

std::string Fields::text(const char* key)
{
    const DocumentJson* value = find(key);
    if (value == nullptr || !value->is_array())
        return value == nullptr ? "" : lineOf(*value, key);
    std::string lines;
    for (const DocumentJson& line : *value)
        lines += (&line == &value->front() ? "" : "\n") + lineOf(line, key);
    return lines;
}

bool Fields::flag(const char* key)
{
    const DocumentJson* value = find(key);
    if (value != nullptr && !value->is_boolean())
        throw Error(phrase("\"{}\" must be true or false, without quotes.", pathOf(key)));
    return value != nullptr && value->get<bool>();
}

std::size_t Fields::count(const char* key)
{
    const DocumentJson* value = find(key);
    const double number = value == nullptr ? 0 : value->is_number() ? value->get<double>() : -1;
    if (number < 0 || number > 1e15 || number != std::floor(number))
        throw Error(phrase("\"{}\" must be a whole number from 0 up, without quotes.", pathOf(key)));
    return static_cast<std::size_t>(number);
}

std::optional<Point> Fields::point()
{
    const DocumentJson* x = find("x");
    const DocumentJson* y = find("y");
    if (x == nullptr && y == nullptr)
        return std::nullopt;
    if (x == nullptr || y == nullptr || !x->is_number() || !y->is_number())
        throw Error(phrase("\"{}\" and \"y\" must both be numbers, without quotes.", pathOf("x")));
    return Point{x->get<double>(), y->get<double>()};
}

std::optional<std::size_t> Fields::placeAmong(const char* key, std::span<const char* const> names)
{
    if (find(key) == nullptr)
        return std::nullopt;
    const std::string name = text(key);
    for (std::size_t i = 0; i < names.size(); ++i)
        if (name == names[i])
            return i;
    throw Error(phrase("\"{}\" is \"{}\", but must be one of: {}.", pathOf(key), printable(name, 40),
                       fmt::to_string(fmt::join(names, ", "))));
}

void Fields::descend(const DocumentJson& value, const std::string& key, const Reader& read)
{
    if (!value.is_object())
        throw Error(phrase("\"{}\" must be an object, in {{ }}.", pathOf(key)));
    Fields inner(value, m_path + key + "/", m_unread);
    read(inner);
    const DocumentJson unknown = inner.rest();
    for (const auto& entry : unknown.items())
        m_unread[inner.m_path + entry.key()] = entry.value();
    kJsonKeyLimit.check(m_unread.size());
}

void Fields::object(const char* key, const Reader& read)
{
    if (const DocumentJson* value = find(key))
        descend(*value, key, read);
}

void Fields::list(const char* key, const Reader& readEach)
{
    const DocumentJson* value = find(key);
    if (value != nullptr && !value->is_array())
        throw Error(phrase("\"{}\" must be a list, in [ ].", pathOf(key)));
    for (std::size_t i = 0; value != nullptr && i < value->size(); ++i)
        descend((*value)[i], fmt::format("{}/{}", key, i), readEach);
}

DocumentJson Fields::rest() const
{
    DocumentJson unknown = DocumentJson::object();
    for (const auto& entry : m_object.items())
        if (!m_known.contains(entry.key()))
            unknown[entry.key()] = entry.value();
    return unknown;
}

} // namespace automata
