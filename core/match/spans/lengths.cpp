#include "core/match/spans/lengths.h"

#include <algorithm>

namespace automata {
namespace {

Offset bytesOf(Symbol symbol, Unit unit)
{
    return unit == Unit::Byte || symbol < 0x80 ? 1 : symbol < 0x800 ? 2 : symbol < 0x10000 ? 3 : 4;
}

Lengths lengthsOfNode(const Node& node, Unit unit, const IdVector<NodeId, Lengths>& known)
{
    switch (node.kind) {
    case Node::Kind::Empty:
    case Node::Kind::Assert: return {};
    case Node::Kind::Automaton: return {0, std::nullopt};
    case Node::Kind::Symbols:
        if (node.symbols.empty())
            return {1, 1};
        return {bytesOf(node.symbols.first(), unit), bytesOf(node.symbols.ranges().back().last, unit)};
    case Node::Kind::Repeat: {
        const Lengths& once = known[node.children.front()];
        const bool bounded = once.most && node.max != kUnbounded;
        return {once.least * node.min, bounded ? std::optional(*once.most * node.max) : std::nullopt};
    }
    case Node::Kind::Concat:
    case Node::Kind::Union: break;
    }
    const bool adds = node.kind == Node::Kind::Concat;
    Lengths all;
    for (const NodeId& child : node.children) {
        const Lengths& part = known[child];
        const bool isFirst = &child == &node.children.front();
        all.least = adds || isFirst ? all.least + part.least : std::min(all.least, part.least);
        if (all.most && part.most)
            all.most = adds ? *all.most + *part.most : std::max(*all.most, *part.most);
        else
            all.most.reset();
    }
    return all;
}

} // namespace

IdVector<NodeId, Lengths> lengthsOf(const Tree& tree)
{
    IdVector<NodeId, Lengths> lengths;
    for (const Node& node : tree.nodes)
        lengths.push_back(lengthsOfNode(node, tree.unit, lengths));
    return lengths;
}

MatchLengths::MatchLengths(const Language& language)
{
    for (const Pattern& pattern : language.patterns) {
        const Lengths lengths = lengthsOf(pattern.tree)[pattern.tree.root];
        ofPattern.push_back(lengths);
        allFixed = allFixed && lengths.isFixed();
        longest = longest && lengths.most ? std::max(longest, lengths.most) : std::nullopt;
    }
}

} // namespace automata
