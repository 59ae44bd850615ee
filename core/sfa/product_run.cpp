#include "core/sfa/product_run.h"

namespace automata {

std::size_t ProductRun::bytesFor(const SfaStore& store, const ProductQuota& limit)
{
    const ProductQuota most = limit.passedByOneState(store);
    return inCodeWords(most.products * sizeof(Product)) + inCodeWords(most.bytes);
}

void ProductRun::place(std::byte* memory, const SfaStore& store, const ProductQuota& limit)
{
    m_size = {};
    m_products = reinterpret_cast<Product*>(memory);
    m_codes = memory + inCodeWords(limit.passedByOneState(store).products * sizeof(Product));
}

void ProductRun::compute(const SfaStore& store, const WordTree& tree, Multiplier& multiplier,
                         IndexRange states, const ProductQuota& limit, const std::function<void()>& keepGoing)
{
    constexpr std::size_t kProductsPerPoll = 32;
    tree.words.prefetch(states);
    store.prefetchCodes(states, limit.bytes);
    // Another core has probably read the last products.
    prefetchAllToWrite(std::as_bytes(products()));
    prefetchAllToWrite({codes(), m_size.bytes});
    m_states = {states.begin, states.begin};
    m_size = {};
    ProductQuota size;
    const auto add = [&](MappingId parent, MappingCode source,
                         StateWord word) __attribute__((always_inline)) {
        if (size.products % kProductsPerPoll == 0)
            keepGoing();
        MappingCode code;
        multiplier.multiply(source, {word.last, word.last + std::size_t{1}}, m_codes + size.bytes, &code);
        Product& product = m_products[size.products++];
        product.bytes = static_cast<std::uint32_t>(code.size());
        product.parent = parent;
        product.word = word;
        size.bytes += code.size();
    };

    std::size_t state = states.begin;
    if (state == raw(kIdentity)) {
        for (std::size_t symbol = 0; symbol < store.classes(); ++symbol) {
            const auto only = static_cast<std::uint16_t>(symbol);
            add(kIdentity, store.code(kIdentity), {kIdentity, only, only});
        }
        ++state;
    }
    for (; state < states.end && !size.reaches(limit); ++state) {
        const auto parent = static_cast<MappingId>(state);
        const StateWord word = tree.words[state];
        const std::size_t end = tree.firstChild[raw(word.suffix) + 1];
        for (std::size_t child = tree.firstChild[raw(word.suffix)]; child < end; ++child)
            add(parent, store.code(parent),
                {static_cast<MappingId>(child), word.first, tree.words[child].last});
    }
    // In a pass of its own, since reading a word just written in pieces stalls the processor.
    const std::byte* code = codes();
    for (Product& product : std::span(m_products, size.products)) {
        product.key = store.keyOf({code, product.bytes});
        code += product.bytes;
    }
    m_states.end = state;
    m_size = size;
}

} // namespace automata
