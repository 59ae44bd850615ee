#include "core/support/translation.h"

#include <fmt/format.h>

#include <atomic>

namespace automata {
namespace {

std::atomic<Translator> currentTranslator{nullptr};

} // namespace

void setTranslator(Translator translator)
{
    currentTranslator = translator;
}

std::optional<std::string> translationOf(std::string_view english, std::optional<std::uint64_t> count)
{
    const Translator translator = currentTranslator;
    return translator != nullptr ? translator(english, count) : std::nullopt;
}

std::string translated(std::string_view english)
{
    return translationOf(english).value_or(std::string(english));
}

std::string formatTranslated(fmt::string_view english, fmt::format_args arguments)
{
    const auto translation = translationOf({english.data(), english.size()});
    try {
        return fmt::vformat(translation ? fmt::string_view(*translation) : english, arguments);
    } catch (const fmt::format_error&) {
        return fmt::vformat(english, arguments);
    }
}

} // namespace automata
