#include "core/document/fields.h"

#include "core/formats/text_file.h"
#include "core/support/wording.h"
#include "core/syntax/size_limits.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace automata {
namespace {

/// The JSON library copies by recursion, and looks a key up by going through all.
constexpr Limit kJsonDepthLimit{"nesting in a document", 32, "levels"};
constexpr Limit kJsonKeyLimit{"the keys of one object in a document", 1000, "keys"};
constexpr Limit kJsonValueLimit{"the size of a document", 4'000'000, "values"};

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
        throw Error("The file is empty.");
    for (TextLines lines(text); const std::optional<TextLine> line = lines.next();)
        line->requireUtf8();
    checkJsonShape(text);
    try {
        return DocumentJson::parse(text);
    } catch (const DocumentJson::parse_error& error) {
        if (error.byte > text.size())
            throw Error(
                "The document ends too early: it was cut short, or lacks a closing bracket or quote.");
        const std::string_view cause = error.what();
        throw Error(
            fmt::format("Line {}: This is not the JSON of a document: {}.",
                        1 + std::ranges::count(text.substr(0, error.byte - 1), '\n'),
                        printable(cause.substr(std::min(cause.find(" - "), cause.size() - 3) + 3), 160)));
    } catch (const DocumentJson::exception&) {
        throw Error("The document holds a number that is too large.");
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

void Fields::fail(std::string_view key, std::string_view predicate) const
{
    throw Error(fmt::format("\"{}{}\" {}", m_path, key, predicate));
}

void Fields::require(const char* key)
{
    if (find(key) == nullptr)
        fail(key, "is missing.");
}

std::string Fields::lineOf(const DocumentJson& value, const char* key) const
{
    if (value.is_string())
        return value.get<std::string>();
    if (!value.is_object() || value.size() != 1 || !value.contains("hex") || !value["hex"].is_string())
        fail(key, "must be text, in quotes.");
    const auto& digits = value["hex"].get_ref<const std::string&>();
    std::string bytes;
    for (std::size_t at = 0; at < digits.size(); at += 2) {
        unsigned char byte = 0;
        const char* const pair = digits.data() + at;
        if (at + 2 > digits.size() || std::from_chars(pair, pair + 2, byte, 16).ptr != pair + 2)
            fail(key, "must have two hexadecimal digits for each byte.");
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
        fail(key, "must be true or false, without quotes.");
    return value != nullptr && value->get<bool>();
}

std::size_t Fields::count(const char* key)
{
    const DocumentJson* value = find(key);
    const double number = value == nullptr ? 0 : value->is_number() ? value->get<double>() : -1;
    if (number < 0 || number > 1e15 || number != std::floor(number))
        fail(key, "must be a whole number from 0 up, without quotes.");
    return static_cast<std::size_t>(number);
}

std::optional<Point> Fields::point()
{
    const DocumentJson* x = find("x");
    const DocumentJson* y = find("y");
    if (x == nullptr && y == nullptr)
        return std::nullopt;
    if (x == nullptr || y == nullptr || !x->is_number() || !y->is_number())
        fail("x", "and \"y\" must both be numbers, without quotes.");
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
    fail(key, fmt::format("is \"{}\", but must be one of: {}.", printable(name, 40), fmt::join(names, ", ")));
}

void Fields::descend(const DocumentJson& value, const std::string& key, const Reader& read)
{
    if (!value.is_object())
        fail(key, "must be an object, in { }.");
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
        fail(key, "must be a list, in [ ].");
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
