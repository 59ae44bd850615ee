#include "tests/support/span_oracle.h"

#include "core/automata/guard.h"
#include "core/match/spans/lengths.h"
#include "core/support/utf8.h"

#include <algorithm>
#include <utility>

namespace automata::testing {
namespace {

/// Offsets in the order that backtracking reaches them, each once.
using Reached = std::vector<std::size_t>;

void extend(Reached& reached, const Reached& more)
{
    for (const std::size_t at : more)
        if (std::ranges::find(reached, at) == reached.end())
            reached.push_back(at);
}

struct Backtracker {
    const Tree& tree;
    std::string_view text;

    [[nodiscard]] After kindAt(std::size_t at) const
    {
        if (at == text.size())
            return After::End;
        return text.substr(at) == "\n" ? After::FinalNewline
                                       : afterOf(static_cast<std::uint8_t>(text[at]), Unit::Byte);
    }

    [[nodiscard]] Reached read(const SymbolSet& symbols, std::size_t at) const
    {
        if (at == text.size())
            return {};
        const std::optional<Symbol> symbol =
            tree.unit == Unit::Byte ? static_cast<std::uint8_t>(text[at++]) : nextUtf8(text, at);
        return symbol && symbols.contains(*symbol) ? Reached{at} : Reached{};
    }

    [[nodiscard]] Reached repeat(const Node& node, std::size_t at, std::uint32_t done) const
    {
        Reached reached;
        if (done >= node.min && !node.greedy)
            reached.push_back(at);
        if (done < node.max)
            for (const std::size_t next : run(node.children.front(), at))
                extend(reached, repeat(node, next, done + 1));
        if (done >= node.min)
            extend(reached, {at});
        return reached;
    }

    [[nodiscard]] Reached run(NodeId id, std::size_t at) const
    {
        const Node& node = tree.nodes[id];
        Reached reached;
        switch (node.kind) {
        case Node::Kind::Symbols: return read(node.symbols, at);
        case Node::Kind::Repeat: return repeat(node, at, 0);
        case Node::Kind::Assert:
            if (Guard::of(node.assertion)
                    .allows(at == 0 ? Before::Start : beforeOf(kindAt(at - 1)))
                    .has(kindAt(at)))
                reached.push_back(at);
            break;
        case Node::Kind::Union:
            for (const NodeId child : node.children)
                extend(reached, run(child, at));
            break;
        default:
            reached.push_back(at);
            for (const NodeId child : node.children)
                for (const std::size_t from : std::exchange(reached, {}))
                    extend(reached, run(child, from));
        }
        return reached;
    }
};

std::optional<Match> matchAt(const Language& language, std::string_view text, std::size_t at)
{
    for (const PatternId id : language.patterns.ids()) {
        const Backtracker backtracker{language.patterns[id].tree, text};
        if (backtracker.tree.unit == Unit::Character && backtracker.kindAt(at) == After::Inside)
            continue;
        if (const Reached ends = backtracker.run(backtracker.tree.root, at); !ends.empty())
            return Match{id, at, ends.front()};
    }
    return std::nullopt;
}

} // namespace

std::vector<Match> oracleSpans(const Language& language, std::string_view text)
{
    std::vector<Match> matches;
    for (std::size_t at = 0; at <= text.size();) {
        const std::optional<Match> match = matchAt(language, text, at);
        if (match && (matches.empty() || matches.back().end != match->end))
            matches.push_back(*match);
        at = match && match->end > at ? match->end : at + 1;
    }
    return matches;
}

bool loopsOverEmptyWord(const Language& language)
{
    return std::ranges::any_of(language.patterns, [](const Pattern& pattern) {
        const auto lengths = lengthsOf(pattern.tree);
        return std::ranges::any_of(pattern.tree.nodes, [&](const Node& node) {
            return node.max == kUnbounded && lengths[node.children.front()].least == 0;
        });
    });
}

} // namespace automata::testing
