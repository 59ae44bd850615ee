#pragma once

#include "app/cli/terminal.h"

#include <nlohmann/json.hpp>

namespace automata {

using Json = nlohmann::ordered_json;

/// On one line. Bytes that are not UTF-8, as in a file's name, become U+FFFD.
[[nodiscard]] inline std::string jsonText(const Json& value)
{
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

[[nodiscard]] inline Json skippedJson(const Language& language)
{
    Json list = Json::array();
    for (const SkippedPattern& skipped : language.skipped)
        list.push_back({{"line", skipped.line}, {"reason", skipped.reason}});
    return list;
}

} // namespace automata
