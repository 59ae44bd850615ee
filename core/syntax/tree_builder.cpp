#include "core/syntax/tree_builder.h"

#include "core/support/translation.h"
#include "core/syntax/pattern_cursor.h"

#include <algorithm>
#include <utility>

namespace automata {
namespace {

std::size_t copiesOfChild(const Node& repeat)
{
    return std::max<std::size_t>(1, repeat.max == kUnbounded ? repeat.min : repeat.max);
}

/// A node's expanded size, given the sum of its children's.
std::size_t expandedSizeOf(const Node& node, std::size_t children)
{
    if (node.kind == Node::Kind::Repeat)
        return copiesOfChild(node) == 1 ? children + 1 : children * copiesOfChild(node);
    return std::max<std::size_t>(1, children);
}

} // namespace

std::size_t expandedSize(const Tree& tree)
{
    IdVector<NodeId, std::size_t> sizes;
    for (const Node& node : tree.nodes) {
        std::size_t children = 0;
        for (const NodeId child : node.children)
            children += sizes[child];
        sizes.add(expandedSizeOf(node, children));
    }
    return sizes[tree.root];
}

TreeBuilder::TreeBuilder(Unit unit, std::size_t textSize)
{
    m_tree.unit = unit;
    // Most patterns have no more nodes than bytes, so the nodes seldom move.
    m_tree.nodes.reserve(textSize + 1);
}

void TreeBuilder::addEmpty(Span span)
{
    m_groups.back().sequence.push_back(add({.kind = Node::Kind::Empty, .span = span}));
}

void TreeBuilder::addSymbols(SymbolSet symbols, Span span)
{
    m_groups.back().sequence.push_back(
        add({.kind = Node::Kind::Symbols, .span = span, .symbols = std::move(symbols)}));
}

void TreeBuilder::addAssertion(Assertion assertion, Span span)
{
    m_groups.back().sequence.push_back(
        add({.kind = Node::Kind::Assert, .span = span, .assertion = assertion}));
}

void TreeBuilder::repeat(RepeatCount count, Span span)
{
    if (!hasOperand())
        failMalformed(span, translated("There is nothing to repeat before this."));
    if (count.min > count.max)
        failMalformed(span, translated("This repeat's minimum is larger than its maximum."));
    NodeId& last = m_groups.back().sequence.back();
    last = add({.kind = Node::Kind::Repeat,
                .span = {m_tree.nodes[last].span.begin, span.end},
                .children = {last},
                .min = count.min,
                .max = count.max,
                .greedy = count.greedy});
}

void TreeBuilder::alternate(Span span)
{
    endAlternative(span.begin);
}

void TreeBuilder::openGroup(Span span)
{
    if (!kNestingLimit.allows(m_groups.size()))
        failTooLarge(span, kNestingLimit);
    m_groups.push_back({.opening = span});
}

void TreeBuilder::closeGroup(Span span)
{
    if (m_groups.size() == 1)
        failMalformed(span, translated("This ) closes no group."));
    const NodeId content = endGroup(span.begin);
    m_tree.nodes[content].span = {m_groups.back().opening.begin, span.end};
    m_groups.pop_back();
    m_groups.back().sequence.push_back(content);
}

Tree TreeBuilder::finish(std::size_t textEnd) &&
{
    if (m_groups.size() > 1)
        failMalformed(m_groups.back().opening, translated("This group is never closed: a ) is missing."));
    m_tree.root = endGroup(textEnd);
    return std::move(m_tree);
}

NodeId TreeBuilder::add(Node node)
{
    Measure measure;
    for (const NodeId child : node.children) {
        measure.size += m_measures[child].size;
        measure.depth = std::max(measure.depth, m_measures[child].depth + 1);
    }
    measure.size = expandedSizeOf(node, measure.size);
    if (!kNestingLimit.allows(measure.depth))
        failTooLarge(node.span, kNestingLimit);
    if (node.kind == Node::Kind::Repeat && copiesOfChild(node) > 1 && !kRepeatLimit.allows(measure.size))
        failTooLarge(node.span, kRepeatLimit);
    if (!kTotalSizeLimit.allows(measure.size))
        failTooLarge(node.span, kTotalSizeLimit);
    m_measures.add(measure);
    return m_tree.nodes.add(std::move(node));
}

NodeId TreeBuilder::join(Node::Kind kind, std::vector<NodeId> children)
{
    if (children.size() == 1)
        return children.front();
    const Span span{m_tree.nodes[children.front()].span.begin, m_tree.nodes[children.back()].span.end};
    return add({.kind = kind, .span = span, .children = std::move(children)});
}

void TreeBuilder::endAlternative(std::size_t at)
{
    if (!hasOperand())
        addEmpty({at, at});
    Group& group = m_groups.back();
    group.alternatives.push_back(join(Node::Kind::Concat, std::exchange(group.sequence, {})));
}

NodeId TreeBuilder::endGroup(std::size_t at)
{
    endAlternative(at);
    return join(Node::Kind::Union, std::move(m_groups.back().alternatives));
}

} // namespace automata
