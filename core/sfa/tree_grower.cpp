#include "core/sfa/tree_grower.h"

#include <algorithm>

namespace automata {

TreeGrower::TreeGrower(SfaStore& store, WordTree& tree, SearchCounts& counts)
    : m_store(store), m_table(store.table()), m_tree(tree), m_counts(counts), m_states(store.size()),
      m_codeBytes(store.extent().codeBytes)
{
    m_tree.firstChild[raw(kIdentity)] = 1;
}

[[gnu::always_inline]] inline void TreeGrower::lookUp(const ProductRun::Product& product, MappingCode code)
{
    std::size_t slot = m_table.home(product.key);
    for (MappingTable::Entry entry; !(entry = m_table.at(slot)).isFree(); slot = m_table.after(slot)) {
        ++m_counts.fingerprintComparisons;
        if (entry.key() != product.key)
            continue;
        ++m_counts.comparisons;
        if (const MappingId known{entry.occupant()}; equalCodes(m_store.code(known), code)) {
            m_tree.relations[m_front.relations++] = {product.parent, product.word.last, known};
            return;
        }
        ++m_counts.collisions;
    }
    const auto state = static_cast<MappingId>(m_states++);
    m_table.replace(slot, MappingTable::Entry::of(product.key, raw(state)));
    m_store.setState(state, code, m_codeBytes, product.parent);
    m_codeBytes += code.size();
    m_tree.words[raw(state)] = product.word;
    m_tree.firstChild[raw(product.parent) + 1] = raw(state) + 1;
}

std::size_t TreeGrower::add(const ProductRun& run)
{
    constexpr std::size_t kAhead = 24;
    const std::span<const ProductRun::Product> products = run.products();
    const IndexRange parents = run.states();
    const std::size_t known = m_states;
    prefetchAll(std::as_bytes(products));
    prefetchAll({run.codes(), run.size().bytes});
    m_tree.words.prefetchToWrite({known, known + products.size()});
    m_tree.firstChild.prefetchToWrite(parents);
    for (const ProductRun::Product& product : products.first(std::min(kAhead, products.size())))
        m_table.prefetch(m_table.home(product.key));
    for (std::size_t parent = parents.begin; parent < parents.end; ++parent)
        m_tree.firstChild[parent + 1] = 0;

    const std::byte* code = run.codes();
    for (std::size_t i = 0; i < products.size(); ++i) {
        if (i + kAhead < products.size())
            m_table.prefetch(m_table.home(products[i + kAhead].key));
        lookUp(products[i], {code, products[i].bytes});
        code += products[i].bytes;
    }

    // The children of a state that got none end where those of the state before it do.
    auto end = static_cast<std::uint32_t>(known);
    for (std::size_t parent = parents.begin; parent < parents.end; ++parent)
        m_tree.firstChild[parent + 1] = end = std::max(end, m_tree.firstChild[parent + 1]);
    m_front.expanded = parents.end;
    if (m_front.expanded == m_level.end)
        m_level.descend(m_states);
    return m_states - known;
}

} // namespace automata
