#include "tests/support/oracle.h"

#include "core/formats/source.h"
#include "core/support/utf8.h"

#include <algorithm>
#include <set>

namespace automata::testing {
namespace {

using Offsets = std::set<std::size_t>;

struct Simulation {
    const Language& language;
    const Tree& tree;
    std::string_view text;

    [[nodiscard]] bool isWord(std::size_t at) const
    {
        return at < text.size() &&
               (std::isalnum(static_cast<unsigned char>(text[at])) != 0 || text[at] == '_') &&
               static_cast<unsigned char>(text[at]) < 0x80;
    }

    [[nodiscard]] bool holds(Assertion assertion, std::size_t at) const
    {
        const bool boundary = (at > 0 && isWord(at - 1)) != isWord(at);
        switch (assertion) {
        case Assertion::TextStart: return at == 0;
        case Assertion::TextEnd: return at == text.size();
        case Assertion::TextEndOrFinalNewline: return at == text.size() || text.substr(at) == "\n";
        case Assertion::LineStart: return at == 0 || text[at - 1] == '\n';
        case Assertion::LineEnd: return at == text.size() || text[at] == '\n';
        case Assertion::WordBoundary: return boundary;
        case Assertion::NotWordBoundary: break;
        }
        return !boundary;
    }

    [[nodiscard]] Offsets read(const SymbolSet& symbols, Unit unit, const Offsets& from) const
    {
        Offsets to;
        for (std::size_t at : from) {
            if (at == text.size())
                continue;
            const auto symbol = unit == Unit::Byte
                                    ? std::optional<Symbol>(static_cast<unsigned char>(text[at++]))
                                    : nextUtf8(text, at);
            if (symbol && symbols.contains(*symbol) &&
                (!language.alphabet || language.alphabet->contains(*symbol)))
                to.insert(at);
        }
        return to;
    }

    [[nodiscard]] Offsets run(const Drawing& drawing, const Offsets& from) const
    {
        IdVector<StateId, Offsets> reached;
        for (const Drawing::State& state : drawing.states)
            reached.push_back(state.initial ? from : Offsets{});
        for (bool changed = true; changed;) {
            changed = false;
            for (const Drawing::Edge& edge : drawing.edges) {
                Offsets offsets = reached[edge.from];
                for (const SymbolSet& symbols : edge.reads)
                    offsets = read(symbols, Unit::Character, offsets);
                for (const std::size_t at : offsets)
                    changed = reached[edge.to].insert(at).second || changed;
            }
        }
        Offsets to;
        for (const StateId state : drawing.states.ids())
            if (drawing.states[state].accepting)
                to.merge(reached[state]);
        return to;
    }

    [[nodiscard]] Offsets repeat(const Node& node, Offsets from) const
    {
        for (std::uint32_t i = 0; i < node.min; ++i)
            from = run(node.children.front(), from);
        Offsets to = from;
        for (std::uint32_t i = node.min; i < node.max && !from.empty(); ++i) {
            from = run(node.children.front(), from);
            std::erase_if(from, [&](std::size_t at) { return !to.insert(at).second; });
        }
        return to;
    }

    [[nodiscard]] Offsets run(NodeId id, Offsets from) const
    {
        const Node& node = tree.nodes[id];
        Offsets to;
        switch (node.kind) {
        case Node::Kind::Empty: return from;
        case Node::Kind::Symbols: return read(node.symbols, tree.unit, from);
        case Node::Kind::Repeat: return repeat(node, from);
        case Node::Kind::Automaton: return run(*node.drawing, from);
        case Node::Kind::Assert:
            std::erase_if(from, [&](std::size_t at) { return !holds(node.assertion, at); });
            return from;
        case Node::Kind::Concat:
            for (const NodeId child : node.children)
                from = run(child, std::move(from));
            return from;
        case Node::Kind::Union:
            for (const NodeId child : node.children)
                to.merge(run(child, from));
        }
        return to;
    }
};

/// A continuation byte that follows neither the start, a line feed nor an ASCII word character.
bool insideCharacter(const Simulation& simulation, std::size_t at)
{
    const std::string_view text = simulation.text;
    return at > 0 && at < text.size() && continuesCharacter(text[at]) && text[at - 1] != '\n' &&
           !simulation.isWord(at - 1);
}

} // namespace

std::shared_ptr<const Language> languageOf(const std::vector<std::string>& patterns,
                                           const ParseOptions& options, std::optional<std::string> alphabet)
{
    Source source{.alphabet = std::move(alphabet)};
    for (const std::string& pattern : patterns)
        source.rules.push_back({.text = pattern, .options = options});
    return std::make_shared<const Language>(load(source));
}

bool oracleAccepts(const Language& language, std::string_view text)
{
    return std::ranges::any_of(language.patterns, [&](const Pattern& pattern) {
        return Simulation{language, pattern.tree, text}.run(pattern.tree.root, {0}).contains(text.size());
    });
}

std::vector<Hit> oracleEnds(const Language& language, std::string_view text)
{
    std::vector<Hit> hits;
    for (const PatternId id : language.patterns.ids()) {
        const Simulation simulation{language, language.patterns[id].tree, text};
        Offsets starts;
        for (std::size_t at = 0; at <= text.size(); ++at)
            if (simulation.tree.unit == Unit::Byte || !insideCharacter(simulation, at))
                starts.insert(starts.end(), at);
        for (const std::size_t end : simulation.run(simulation.tree.root, std::move(starts)))
            hits.push_back({end, id});
    }
    std::ranges::stable_sort(hits, {}, &Hit::end);
    return hits;
}

std::vector<std::uint64_t> oracleLines(const Language& language, std::string_view text)
{
    std::vector<std::uint64_t> numbers;
    for (std::uint64_t number = 1; !text.empty(); ++number) {
        const std::size_t end = text.find('\n');
        std::string_view line = text.substr(0, end);
        if (end != std::string_view::npos && line.ends_with('\r'))
            line.remove_suffix(1);
        if (!oracleEnds(language, line).empty())
            numbers.push_back(number);
        text.remove_prefix(end == std::string_view::npos ? text.size() : end + 1);
    }
    return numbers;
}

std::uint64_t oracleCount(const Language& language, Mode mode, std::string_view text)
{
    if (mode == Mode::Whole)
        return oracleAccepts(language, text) ? 1 : 0;
    return mode == Mode::Lines ? oracleLines(language, text).size() : oracleEnds(language, text).size();
}

} // namespace automata::testing
