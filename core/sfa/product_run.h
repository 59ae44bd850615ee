#pragma once

#include "core/sfa/sfa_store.h"
#include "core/sfa/word_tree.h"

#include <functional>

namespace automata {

/// An amount of products.
struct ProductQuota {
    std::size_t products = 0;
    std::size_t bytes = 0;

    [[nodiscard]] bool reaches(const ProductQuota& limit) const
    {
        return products >= limit.products || bytes >= limit.bytes;
    }
    /// No code is longer than the identity's.
    [[nodiscard]] ProductQuota passedByOneState(const SfaStore& store) const
    {
        return {products + store.classes(), bytes + store.classes() * store.code(kIdentity).size()};
    }
};

/// The products of consecutive states that cannot be deduced. A word b·s·a can be a new state's only if s·a
/// is a state's word, so a state is multiplied just by the classes that lead to the children of its suffix.
class alignas(64) ProductRun {
public:
    struct Product {
        MappingTable::Key key;
        std::uint32_t bytes;
        MappingId parent;
        StateWord word;
    };

    /// The memory for a run with this limit.
    [[nodiscard]] static std::size_t bytesFor(const SfaStore& store, const ProductQuota& limit);
    /// Forgets the products.
    void place(std::byte* memory, const SfaStore& store, const ProductQuota& limit);

    /// Takes states of one level, after the level before it is expanded, and ends early with the state that
    /// reaches the limit, which its place must allow. `keepGoing` is called now and then, and may throw.
    void compute(const SfaStore& store, const WordTree& tree, Multiplier& multiplier, IndexRange states,
                 const ProductQuota& limit, const std::function<void()>& keepGoing);

    [[nodiscard]] IndexRange states() const { return m_states; }
    [[nodiscard]] std::span<const Product> products() const { return {m_products, m_size.products}; }
    /// The codes of the products, one after another.
    [[nodiscard]] const std::byte* codes() const { return m_codes; }
    [[nodiscard]] const ProductQuota& size() const { return m_size; }

private:
    IndexRange m_states;
    ProductQuota m_size;
    Product* m_products = nullptr;
    std::byte* m_codes = nullptr;
};

} // namespace automata
