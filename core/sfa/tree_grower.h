#pragma once

#include "core/sfa/product_run.h"

namespace automata {

/// Looks products up in order, and makes each a new state or a relation. It is alone with the hash table, so
/// no slot is claimed and no cache line of it passes between cores.
class alignas(64) TreeGrower {
public:
    TreeGrower(SfaStore& store, WordTree& tree, SearchCounts& counts);

    /// The run must start at the front. The store, its table and the tree must have room for all of it.
    /// Gives the number of new states.
    std::size_t add(const ProductRun& run);

    [[nodiscard]] const TreeFront& front() const { return m_front; }
    /// The level of the front.
    [[nodiscard]] const TreeLevel& level() const { return m_level; }
    /// Of all that is written, which the store is yet to be told.
    [[nodiscard]] std::size_t states() const { return m_states; }
    [[nodiscard]] std::size_t codeBytes() const { return m_codeBytes; }

private:
    void lookUp(const ProductRun::Product& product, MappingCode code);

    SfaStore& m_store;
    MappingTable& m_table;
    WordTree& m_tree;
    SearchCounts& m_counts;
    TreeFront m_front;
    TreeLevel m_level;
    std::size_t m_states;
    std::size_t m_codeBytes;
};

} // namespace automata
