#include "core/sfa/construction.h"

#include "core/sfa/batch_search.h"
#include "core/sfa/deducing_search.h"
#include "core/sfa/linear_search.h"

#include <algorithm>

namespace automata {
namespace {

std::unique_ptr<Coding> codingFor(const Dfa& dfa, const ConstructionOptions& options)
{
    if (options.construction == Construction::Transposed)
        return denseCoding(dfa, DenseProduct::Transposed);
    if (options.construction != Construction::Auto)
        return denseCoding(dfa, DenseProduct::ByClass);
    if (dfa.size() > kMostShuffledStates)
        return factoredCoding(dfa);
    const bool shuffles = options.isa != Isa::Scalar && isSupported(Isa::Avx2);
    return denseCoding(dfa, shuffles ? DenseProduct::Shuffled : DenseProduct::ByClass);
}

} // namespace

int threadsUsed(Construction construction, const Dfa& dfa, int threads)
{
    threads = std::clamp(threads, 1, kMaxThreads);
    switch (construction) {
    case Construction::Baseline:
    case Construction::Fingerprint:
    case Construction::Hash: return 1;
    case Construction::BySymbol:
        return static_cast<int>(std::clamp<std::size_t>(dfa.alphabet->size(), 1, threads));
    case Construction::Auto:
    case Construction::ByGroup:
    case Construction::Transposed: break;
    }
    return threads;
}

CountedSfa constructSfa(std::shared_ptr<const Dfa> dfa, const ConstructionOptions& options,
                        const Control& control)
{
    return constructSfa(std::move(dfa), options, control, {});
}

CountedSfa constructSfa(std::shared_ptr<const Dfa> dfa, const ConstructionOptions& options,
                        const Control& control, const SfaObserver& observe)
{
    Control own = control;
    own.threads = threadsUsed(options.construction, *dfa, control.threads);
    own.budget.maxStates = std::clamp<std::size_t>(control.budget.maxStates, 1, SfaStore::kMostStates);

    auto coding = codingFor(*dfa, options);
    const auto store = std::make_shared<SfaStore>(std::move(dfa), std::move(coding), options);
    own.advance(1);
    SearchCounts counts;
    std::optional<Halt> halt;
    try {
        if (options.construction == Construction::Auto)
            searchByDeduction(*store, options, own, counts);
        if (options.construction == Construction::Baseline ||
            options.construction == Construction::Fingerprint)
            searchLinearly(*store, options.construction, own, counts, observe);
        else
            searchInBatches(*store, options, own, counts);
    } catch (const Halted& halted) {
        halt = halted.why;
    } catch (const std::bad_alloc&) {
        halt = Halt::Memory;
    }
    return {{Sfa(store), halt}, counts};
}

Built<Sfa> buildSfa(std::shared_ptr<const Dfa> dfa, Construction construction, const Control& control)
{
    return constructSfa(std::move(dfa), {.construction = construction}, control).built;
}

} // namespace automata
