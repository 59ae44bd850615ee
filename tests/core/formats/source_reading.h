#pragma once

#include "core/document/read_source.h"
#include "core/formats/source.h"
#include "core/formats/text_file.h"

#include <QStringList>

namespace automata::testing {

/// What readSource() makes of a file with these bytes.
inline Source sourceOfBytes(std::string bytes, const ParseOptions& defaults = {})
{
    const std::string text = decodeText(std::move(bytes));
    return readSourceText(text, detectFormat(text), defaults);
}

/// The message with which `action` is refused; empty if it is not.
template <class Action>
QString refusalOfAction(Action action)
{
    try {
        (void)action();
    } catch (const Error& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

inline QString refusalOfBytes(const std::string& bytes)
{
    return refusalOfAction([&] { return load(sourceOfBytes(bytes)); });
}

} // namespace automata::testing
