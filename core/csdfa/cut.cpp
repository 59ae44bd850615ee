#include "core/csdfa/cut.h"

#include <algorithm>

namespace automata {
namespace {

struct AtomShape {
    std::size_t depth = 0;
    /// It may match the empty word, if its assertions hold.
    bool nullable = true;
    bool loops = false;
    /// It holds PCRE's `$`, which looks two bytes ahead and so cannot be settled at a cut.
    bool looksFar = false;
};

std::uint32_t writtenCopies(const Node& repeat)
{
    return repeat.max == kUnbounded ? repeat.min : repeat.max;
}

IdVector<NodeId, AtomShape> shapesOf(const Tree& tree)
{
    IdVector<NodeId, AtomShape> shapes;
    for (const Node& node : tree.nodes) {
        const bool isUnion = node.kind == Node::Kind::Union;
        AtomShape shape{.nullable = !isUnion};
        for (const NodeId id : node.children) {
            const AtomShape& child = shapes[id];
            shape.depth = isUnion ? std::max(shape.depth, child.depth) : shape.depth + child.depth;
            shape.nullable = isUnion ? shape.nullable || child.nullable : shape.nullable && child.nullable;
            shape.loops = shape.loops || child.loops;
            shape.looksFar = shape.looksFar || child.looksFar;
        }
        if (node.kind == Node::Kind::Symbols) {
            shape = {.depth = 1, .nullable = false};
        } else if (node.kind == Node::Kind::Assert) {
            shape.looksFar = node.assertion == Assertion::TextEndOrFinalNewline;
        } else if (node.kind == Node::Kind::Repeat) {
            shape.depth *= writtenCopies(node);
            shape.nullable = shape.nullable || node.min == 0;
            shape.loops = shape.loops || node.max == kUnbounded;
        }
        shapes.push_back(shape);
    }
    return shapes;
}

class Cutter {
public:
    Cutter(const Tree& tree, std::size_t depth, Anchoring anchoring)
        : m_tree(tree), m_shapes(shapesOf(tree)), m_anchoring(anchoring), m_cut{depth}
    {
    }

    Cut run() &&
    {
        for (const NodeId branch : flattened(m_tree.root, Node::Kind::Union))
            cutBranch(branch);
        return std::move(m_cut);
    }

private:
    /// The operands of nested nodes of one kind, from the left.
    [[nodiscard]] std::vector<NodeId> flattened(NodeId top, Node::Kind kind) const
    {
        std::vector<NodeId> operands;
        for (std::vector<NodeId> pending{top}; !pending.empty();) {
            const NodeId id = pending.back();
            pending.pop_back();
            if (const Node& node = m_tree.nodes[id]; node.kind == kind)
                pending.insert(pending.end(), node.children.rbegin(), node.children.rend());
            else
                operands.push_back(id);
        }
        return operands;
    }

    [[nodiscard]] bool isStar(NodeId id) const
    {
        const Node& node = m_tree.nodes[id];
        return node.kind == Node::Kind::Repeat && node.min == 0 && node.max == kUnbounded;
    }

    [[nodiscard]] bool needsCounter(NodeId id) const
    {
        const Node& node = m_tree.nodes[id];
        return node.kind == Node::Kind::Repeat && writtenCopies(node) > 1 &&
               m_shapes[id].depth > m_cut.depth && !m_shapes[node.children.front()].nullable &&
               !m_shapes[id].looksFar;
    }

    void cutBranch(NodeId branch)
    {
        const bool nullable = m_shapes[branch].nullable;
        const std::vector<NodeId> atoms = flattened(branch, Node::Kind::Concat);
        std::size_t first = 0;
        while (!nullable && m_anchoring == Anchoring::Anywhere && isStar(atoms[first]))
            m_cut.dropped.push_back(m_tree.nodes[atoms[first++]].span);

        bool uncut = nullable || m_cut.depth == kNoSegmentation;
        for (const NodeId atom : std::span(atoms).subspan(first)) {
            const Node& node = m_tree.nodes[atom];
            if (!uncut && needsCounter(atom)) {
                close();
                m_cut.pieces.push_back(
                    {flattened(node.children.front(), Node::Kind::Concat), node.span, node.min, node.max});
                continue;
            }
            const AtomShape& shape = m_shapes[atom];
            const bool tooDeep = m_shape.depth > 0 && m_shape.depth + shape.depth > m_cut.depth;
            if (!uncut && shape.depth > 0 && (m_shape.loops || (tooDeep && !shape.loops)))
                close();
            m_open.span = {m_open.atoms.empty() ? node.span.begin : m_open.span.begin, node.span.end};
            m_open.atoms.push_back(atom);
            m_shape.depth += shape.depth;
            m_shape.loops = m_shape.loops || shape.loops;
            uncut = uncut || shape.looksFar;
        }
        close();
        m_cut.pieces.back().endsBranch = true;
        m_cut.pieces.back().emptyMatch = nullable;
    }

    void close()
    {
        if (!m_open.atoms.empty())
            m_cut.pieces.push_back(m_open);
        m_open = {};
        m_shape = {};
    }

    const Tree& m_tree;
    IdVector<NodeId, AtomShape> m_shapes;
    Anchoring m_anchoring;
    Cut m_cut;
    Piece m_open;
    AtomShape m_shape;
};

} // namespace

std::size_t depthOf(const Tree& tree)
{
    return shapesOf(tree)[tree.root].depth;
}

Cut cutPattern(const Tree& tree, std::size_t depth, Anchoring anchoring)
{
    return Cutter(tree, depth, anchoring).run();
}

} // namespace automata
