#pragma once

#include "core/formats/source.h"

#include <set>

namespace automata {

/// Applies the letters after `/pattern/`, and remembers those that have no bearing on the language. Both the
/// form and the letters come from PCRE, so the pattern is read as PCRE reads it.
class SlashedFlags {
public:
    [[nodiscard]] ParseOptions apply(std::string_view letters, ParseOptions options);
    /// Adds the one notice about ignored flags, if there were any.
    void report(Source& source) const;

private:
    std::set<char> m_ignored;
};

} // namespace automata
