#include "core/csdfa/segments.h"

#include "core/csdfa/failureless.h"
#include "core/support/interner.h"
#include "core/support/parallel.h"

namespace automata {
namespace {

constexpr std::size_t kShallowestTried = 2;
constexpr std::size_t kDeepestTried = 16;

/// Appends numbers that are equal for two subtrees exactly if the subtrees are.
void spell(const Tree& tree, NodeId id, std::vector<std::uint32_t>& key)
{
    const Node& node = tree.nodes[id];
    key.insert(key.end(), {raw(node.kind), raw(node.assertion), node.min, node.max,
                           static_cast<std::uint32_t>(node.symbols.ranges().size()),
                           static_cast<std::uint32_t>(node.children.size())});
    for (const SymbolRange& range : node.symbols.ranges())
        key.insert(key.end(), {range.first, range.last});
    for (const NodeId child : node.children)
        spell(tree, child, key);
}

NodeId copySubtree(const Tree& from, NodeId id, Tree& to)
{
    Node node = from.nodes[id];
    for (NodeId& child : node.children)
        child = copySubtree(from, child, to);
    return to.nodes.add(std::move(node));
}

Pattern patternOfPiece(const Pattern& whole, const Piece& piece)
{
    Pattern part;
    part.tree.unit = whole.tree.unit;
    Node sequence{.kind = Node::Kind::Concat};
    for (const NodeId atom : piece.atoms) {
        sequence.children.push_back(copySubtree(whole.tree, atom, part.tree));
        if (const Span span = whole.tree.nodes[atom].span; span.end <= whole.text.size())
            part.text += whole.text.substr(span.begin, span.end - span.begin);
    }
    part.tree.root = piece.atoms.size() == 1 ? sequence.children.front() : part.tree.nodes.add(sequence);
    return part;
}

class SegmentCollector {
public:
    explicit SegmentCollector(const Language& language) : m_language(language)
    {
        m_result.segments.alphabet = language.alphabet;
    }

    void add(PatternId id, Cut cut)
    {
        const Pattern& pattern = m_language.patterns[id];
        const bool drawn = pattern.tree.nodes[pattern.tree.root].kind == Node::Kind::Automaton;
        for (const Piece& piece : cut.pieces) {
            std::vector<std::uint32_t> key{raw(pattern.tree.unit), piece.emptyMatch ? 1U : 0U,
                                           drawn ? raw(id) : 0};
            for (const NodeId atom : piece.atoms)
                spell(pattern.tree, atom, key);
            const auto [segment, isNew] = m_keys.intern(key);
            if (isNew) {
                m_result.segments.patterns.push_back(patternOfPiece(pattern, piece));
                m_result.emptyMatch.push_back(piece.emptyMatch);
            }
            m_result.steps.push_back({segment, id, piece.min, piece.max, piece.endsBranch});
        }
        m_result.cuts.push_back(std::move(cut));
    }

    [[nodiscard]] Segmentation take() && { return std::move(m_result); }

private:
    const Language& m_language;
    Interner<SegmentId, std::uint32_t> m_keys;
    Segmentation m_result;
};

/// Each trial may use only as many states as the best so far, so a bad depth costs no more than a good one.
Cut bestCut(const Language& language, PatternId id, Anchoring anchoring, const Control& control)
{
    const Tree& tree = language.patterns[id].tree;
    std::vector<Cut> cuts;
    const std::size_t deepest = std::min(depthOf(tree), kDeepestTried + 1);
    for (std::size_t depth = std::min(kShallowestTried, deepest); depth <= deepest; ++depth) {
        Cut cut = cutPattern(tree, depth == deepest ? kAnyDepth : depth, anchoring);
        if (cuts.empty() || cuts.back().pieces != cut.pieces)
            cuts.push_back(std::move(cut));
    }
    if (cuts.size() == 1)
        return cuts.front();

    Control trial{control.budget, 1, control.stop};
    std::size_t best = 0;
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        SegmentCollector collector(language);
        collector.add(id, cuts[i]);
        try {
            trial.budget.maxStates = buildFailureless(std::move(collector).take(), trial).whole().dfa.size();
            best = i;
        } catch (const Halted&) {
            control.check();
            if (i == 0)
                break; // Deeper segments are hardly ever smaller, and each would cost the whole budget.
        }
    }
    return cuts[best];
}

} // namespace

Segmentation segmentPatterns(const Language& language, std::optional<std::size_t> depth, Anchoring anchoring,
                             const Control& control)
{
    IdVector<PatternId, Cut> cuts(language.patterns.size());
    parallelFor(control.threads, cuts.size(), [&](std::size_t index, int) {
        control.check();
        const auto id = static_cast<PatternId>(index);
        cuts[id] = depth ? cutPattern(language.patterns[id].tree, *depth, anchoring)
                         : bestCut(language, id, anchoring, control);
    });
    SegmentCollector collector(language);
    for (const PatternId id : cuts.ids()) {
        control.check();
        collector.add(id, std::move(cuts[id]));
    }
    return std::move(collector).take();
}

} // namespace automata
