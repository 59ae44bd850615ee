#include "core/formats/readers.h"
#include "core/formats/text_file.h"
#include "core/support/number_in.h"
#include "core/support/translation.h"
#include "core/support/utf8.h"
#include "core/support/wording.h"
#include "core/syntax/size_limits.h"

#include <map>

namespace automata {
namespace {

struct GrailLine {
    explicit GrailLine(std::string_view text)
        : source(takeField(text)), symbol(takeField(text)), target(takeField(text)), extra(takeField(text))
    {
    }

    [[nodiscard]] bool marksStart() const { return source == "(START)" && symbol == "|-"; }
    [[nodiscard]] bool marksFinal() const { return symbol == "-|" && target == "(FINAL)"; }

    std::string_view source;
    std::string_view symbol;
    std::string_view target;
    std::string_view extra;
};

class GrailReader {
public:
    void read(const TextLine& line)
    {
        line.requireUtf8();
        const GrailLine fields(line.text);
        if (fields.target.empty() || !fields.extra.empty())
            line.fail(translated(
                "A line of Grail has three fields: \"(START) |- 0\", \"0 a 1\" or \"1 -| (FINAL)\"."));
        if (fields.marksStart()) {
            m_states[stateNumber(fields.target, line)].initial = true;
        } else if (fields.marksFinal()) {
            m_states[stateNumber(fields.source, line)].accepting = true;
        } else {
            const std::uint64_t from = stateNumber(fields.source, line);
            const std::u32string symbols = fromUtf8(fields.symbol);
            if (symbols.size() != 1)
                line.fail(
                    phrase("A symbol is one character, but here is \"{}\".", printable(fields.symbol, 40)));
            m_transitions.push_back({from, stateNumber(fields.target, line), symbols.front()});
            kImportedEdgeLimit.check(m_transitions.size());
        }
    }

    /// States come in the order of their numbers.
    [[nodiscard]] Drawing drawing()
    {
        Drawing drawing;
        for (auto& [number, state] : m_states)
            state.id = drawing.states.add(
                {.name = std::to_string(number), .initial = state.initial, .accepting = state.accepting});
        for (const Transition& transition : m_transitions)
            drawing.edges.push_back(
                {m_states[transition.from].id, m_states[transition.to].id, {SymbolSet(transition.symbol)}});
        return drawing;
    }

private:
    struct State {
        StateId id{};
        bool initial = false;
        bool accepting = false;
    };
    struct Transition {
        std::uint64_t from;
        std::uint64_t to;
        Symbol symbol;
    };

    /// Mentioning a state makes it.
    std::uint64_t stateNumber(std::string_view field, const TextLine& line)
    {
        const auto number = numberIn<std::uint64_t>(field);
        if (!number)
            line.fail(phrase("A state is a number, but here is \"{}\".", printable(field, 40)));
        m_states.try_emplace(*number);
        kImportedStateLimit.check(m_states.size());
        return *number;
    }

    std::map<std::uint64_t, State> m_states;
    std::vector<Transition> m_transitions;
};

} // namespace

bool isGrail(std::string_view text)
{
    if (text.find("(START)") == std::string_view::npos && text.find("(FINAL)") == std::string_view::npos)
        return false;
    for (TextLines lines(text); const std::optional<TextLine> line = lines.nextContent();)
        if (const GrailLine fields(line->text); fields.marksStart() || fields.marksFinal())
            return true;
    return false;
}

Source readGrail(std::string_view text, const ParseOptions& defaults)
{
    GrailReader reader;
    for (TextLines lines(text); const std::optional<TextLine> line = lines.nextContent();)
        reader.read(*line);
    return sourceOfDrawing(reader.drawing(), defaults);
}

} // namespace automata
