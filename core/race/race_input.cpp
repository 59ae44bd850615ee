#include "core/race/race_input.h"

#include "core/generate/generate.h"
#include "core/support/error.h"
#include "core/support/translation.h"

#include <algorithm>

namespace automata {
namespace {

std::string textOfKind(const Language& language, TextKind kind, Offset size, const Control& control)
{
    std::string text;
    text.reserve(size);
    generateText(language, {kind, size}, [&text](std::string_view part) { text += part; }, control);
    return text;
}

} // namespace

Input madeUpInput(const Language& language, Mode mode, Offset size, const Control& control)
{
    const bool whole = mode == Mode::Whole;
    std::string text;
    try {
        text = textOfKind(language, whole ? TextKind::Word : TextKind::Planted, size, control);
    } catch (const Error&) {
        text.clear();
    }
    if (text.size() > size / 2)
        return typedInput(std::move(text), whole ? translated("a word of the language")
                                                 : translated("text with planted matches"));
    return typedInput(textOfKind(language, TextKind::Random, size, control), translated("random text"));
}

} // namespace automata
