#pragma once

#include "core/document/vocabulary.h"
#include "core/syntax/drawing.h"

#include <functional>
#include <set>

namespace automata {

/// Parses within limits on depth and on the keys of one object. Throws Error with the line and the cause.
[[nodiscard]] DocumentJson parseDocumentJson(std::string_view text);

/// Reads the values of one JSON object by key. An absent or null value gives the default; one of the wrong
/// kind throws Error with its path.
class Fields {
public:
    using Reader = std::function<void(Fields&)>;

    /// `unread` gathers, by path, the unknown keys of the objects inside this one.
    Fields(const DocumentJson& object, std::string path, DocumentJson& unread);

    /// Null if there is none. The key is known from now on.
    const DocumentJson* find(const char* key);
    /// How an error message names a key of this object.
    [[nodiscard]] std::string pathOf(std::string_view key) const;
    void require(const char* key);

    /// A string, {"hex": …}, or a list of these, which are lines.
    std::string text(const char* key);
    bool flag(const char* key);
    std::size_t count(const char* key);
    /// From the keys x and y.
    std::optional<Point> point();
    template <class Enum>
    std::optional<Enum> choice(const char* key)
    {
        const std::optional<std::size_t> index = placeAmong(key, Names<Enum>::list);
        return index ? std::optional(static_cast<Enum>(*index)) : std::nullopt;
    }
    void object(const char* key, const Reader& read);
    void list(const char* key, const Reader& readEach);

    /// The entries that nobody asked for.
    [[nodiscard]] DocumentJson rest() const;

private:
    std::optional<std::size_t> placeAmong(const char* key, std::span<const char* const> names);
    [[nodiscard]] std::string lineOf(const DocumentJson& value, const char* key) const;
    void descend(const DocumentJson& value, const std::string& key, const Reader& read);

    const DocumentJson& m_object;
    std::string m_path;
    DocumentJson& m_unread;
    std::set<std::string_view> m_known;
};

} // namespace automata
