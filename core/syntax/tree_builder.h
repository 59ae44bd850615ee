#pragma once

#include "core/syntax/parse.h"

namespace automata {

struct RepeatCount {
    std::uint32_t min = 0;
    std::uint32_t max = kUnbounded;
    bool greedy = true;
};

/// Turns the operands and operators that a notation reads, left to right, into a Tree. It holds the
/// precedence (repeat, then concatenation, then union) and the size limits, and does not recurse.
/// Every method throws SyntaxError.
class TreeBuilder {
public:
    TreeBuilder(Unit unit, std::size_t textSize);

    void addEmpty(Span span);
    void addSymbols(SymbolSet symbols, Span span);
    void addAssertion(Assertion assertion, Span span);
    /// Repeats the last operand; `span` is the operator's.
    void repeat(RepeatCount count, Span span);
    /// Ends an alternative at the union operator `span`. One without operands is the empty word.
    void alternate(Span span);
    void openGroup(Span span);
    void closeGroup(Span span);
    /// Whether the current alternative has anything in it yet.
    [[nodiscard]] bool hasOperand() const { return !m_groups.back().sequence.empty(); }
    [[nodiscard]] Tree finish(std::size_t textEnd) &&;

private:
    struct Group {
        Span opening;
        std::vector<NodeId> alternatives;
        std::vector<NodeId> sequence;
    };
    struct Measure {
        std::size_t size = 0;
        std::size_t depth = 0;
    };

    NodeId add(Node node);
    NodeId join(Node::Kind kind, std::vector<NodeId> children);
    void endAlternative(std::size_t at);
    NodeId endGroup(std::size_t at);

    Tree m_tree;
    IdVector<NodeId, Measure> m_measures;
    std::vector<Group> m_groups{1};
};

} // namespace automata
