#pragma once

#include "core/sfa/sfa_store.h"
#include "core/sfa/word_tree.h"

namespace automata {

/// Fills the rows of the transition table in order, from the tree alone: it never sees a mapping.
///
/// If a state's word is b·s, its successor on a is b·(s·a): the row of s, which is known, with b put in front
/// of each entry. So it keeps b·r for every state r, in a column for each b. For a word r = t·c that is
/// (b·t)·c, a transition that is either in an earlier row or one of those that the tree records.
class alignas(64) Deducer {
public:
    Deducer(SfaStore& store, const WordTree& tree);

    [[nodiscard]] std::size_t bytesFor(std::size_t states) const;
    void reserve(std::size_t states) { m_columns.reserve(bytesFor(states)); }

    /// Works for some microseconds towards the front, whose rows must be reserved. Allocates nothing.
    void step(const TreeFront& front);

    /// The rows that are complete.
    [[nodiscard]] std::size_t rows() const { return m_rows; }
    /// It will still read the words from this level on, and the children of the level before.
    [[nodiscard]] const TreeLevel& level() const { return m_level; }
    /// The first that it will still read.
    [[nodiscard]] std::size_t oldestRelation() const { return m_copied.relations; }

private:
    void copyFromTree(std::size_t rows, std::size_t relations);
    void startColumns();
    [[nodiscard]] std::size_t neededBy(std::size_t state) const;
    [[nodiscard]] bool coverUpTo(std::size_t end);
    void deduceRows(std::size_t end);

    SfaStore& m_store;
    const WordTree& m_tree;
    std::size_t m_classes;
    Arena m_columns;
    std::size_t m_rows = 0;
    /// The part of the tree that is written into the table.
    TreeFront m_copied;
    TreeLevel m_level;
    /// The first class of the words at hand, and the states that its column covers.
    std::size_t m_first = 0;
    std::size_t m_covered = 1;
};

} // namespace automata
