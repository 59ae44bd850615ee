#include "core/sfa/linear_search.h"

#include <algorithm>

namespace automata {
namespace {

std::optional<MappingId> findByMappings(const SfaStore& store, MappingCode product, SearchCounts& counts)
{
    for (const MappingId state : IdRange<MappingId>(store.size())) {
        if (equalCodes(store.code(state), product)) {
            counts.comparisons += raw(state) + 1;
            return state;
        }
    }
    counts.comparisons += store.size();
    return std::nullopt;
}

std::optional<MappingId> findByKeys(const SfaStore& store, const std::vector<MappingTable::Key>& keys,
                                    MappingCode product, SearchCounts& counts)
{
    const MappingTable::Key key = store.keyOf(product);
    for (auto at = keys.begin(); (at = std::find(at, keys.end(), key)) != keys.end(); ++at) {
        const auto state = static_cast<MappingId>(at - keys.begin());
        ++counts.comparisons;
        if (equalCodes(store.code(state), product)) {
            counts.fingerprintComparisons += raw(state) + 1;
            return state;
        }
        ++counts.collisions;
    }
    counts.fingerprintComparisons += keys.size();
    return std::nullopt;
}

} // namespace

void searchLinearly(SfaStore& store, Construction construction, const Control& control, SearchCounts& counts,
                    const SfaObserver& observe)
{
    const auto multiplier = store.multiplier();
    const MappingCode identity = store.code(kIdentity);
    std::vector<MappingTable::Key> keys{store.keyOf(identity)};
    std::vector<std::byte> space(identity.size());
    for (std::size_t edge = 0; edge < store.size() * store.classes(); ++edge) {
        control.check();
        const auto from = static_cast<MappingId>(edge / store.classes());
        const std::size_t symbol = edge % store.classes();
        MappingCode product;
        multiplier->multiply(store.code(from), {symbol, symbol + 1}, space.data(), &product);
        auto to = construction == Construction::Baseline ? findByMappings(store, product, counts)
                                                         : findByKeys(store, keys, product, counts);

        const SfaStore::Extent extent{store.size() + (to ? 0 : 1),
                                      store.extent().codeBytes + (to ? 0 : product.size()), edge + 1};
        control.check(extent.states, store.bytesFor(extent));
        store.reserve(extent);
        if (!to) {
            keys.push_back(store.keyOf(product));
            to = store.add(product, from);
            control.advance(1);
        }
        store.setTransition(edge, *to);
        store.extend(extent);
        if (observe)
            observe(from, static_cast<ClassId>(symbol), *to);
    }
}

} // namespace automata
