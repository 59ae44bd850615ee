#include "core/formats/slashed_flags.h"

#include "core/support/translation.h"

#include <fmt/format.h>

#include <array>

namespace automata {

ParseOptions SlashedFlags::apply(std::string_view letters, ParseOptions options)
{
    const std::array flags{&options.ignoreCase, &options.dotAll,        &options.multiline, &options.extended,
                           &options.anchored,   &options.dollarEndOnly, &options.ungreedy};
    options.notation = Notation::Perl;
    options.pcre = true;
    for (const char letter : letters) {
        const std::size_t index = std::string_view("ismxAEG").find(letter);
        if (index == std::string_view::npos)
            m_ignored.insert(letter);
        else
            *flags.at(index) = true;
    }
    return options;
}

void SlashedFlags::report(Source& source) const
{
    if (!m_ignored.empty())
        source.notices.push_back(
            phrase("Flags that choose a buffer or tune another matcher are ignored: {}. Every pattern "
                   "searches the whole input.",
                   fmt::to_string(fmt::join(m_ignored, " "))));
}

} // namespace automata
