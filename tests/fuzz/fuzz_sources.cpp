#include "core/document/read_source.h"
#include "core/formats/source.h"
#include "core/formats/text_file.h"
#include "core/support/utf8.h"
#include "tests/fuzz/targets.h"

namespace automata::fuzzing {
namespace {

void checkDrawing(const Drawing& drawing)
{
    for (const Drawing::State& state : drawing.states)
        require(isValidUtf8(state.name) && isValidUtf8(state.label), "a state's name and label are UTF-8");
    for (const Drawing::Edge& edge : drawing.edges)
        require(raw(edge.from) < drawing.states.size() && raw(edge.to) < drawing.states.size(),
                "an edge joins two states");
}

} // namespace

void fuzzSources(std::uint8_t choice, std::string_view text)
{
    constexpr int kFormats = static_cast<int>(SourceFormat::Grail) + 1;
    const ParseOptions defaults{.unit = (choice & 8) != 0 ? Unit::Byte : Unit::Character,
                                .ignoreCase = (choice & 16) != 0};
    try {
        const std::string decoded = decodeText(std::string(text));
        const SourceFormat format =
            choice % 8 < kFormats ? static_cast<SourceFormat>(choice % 8) : detectFormat(decoded);
        const Source source = readSourceText(decoded, format, defaults);
        for (const Rule& rule : source.rules) {
            require(isValidUtf8(rule.name), "a rule's name is UTF-8");
            if (rule.drawing)
                checkDrawing(*rule.drawing);
        }
        if (source.otherReading)
            checkDrawing(*source.otherReading);
        require(!load(source).patterns.empty(), "a file that loads has a pattern");
    } catch (const Error& error) {
        require(isValidUtf8(error.what()), "a message is UTF-8");
    }
}

} // namespace automata::fuzzing
