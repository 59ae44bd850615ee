#include "core/sfa/coding.h"
#include "core/sfa/kernels.h"
#include "core/support/interner.h"

#include <algorithm>
#include <cstring>
#include <limits>
#include <numeric>

namespace automata {
namespace {

/// A code is a KernelId, the image of each of its blocks, and kFiller up to the end of a word.
template <class Cell>
struct FactoredCode {
    static constexpr Cell kFiller = std::numeric_limits<Cell>::max();

    static KernelId kernel(MappingCode code)
    {
        KernelId id{};
        std::memcpy(&id, code.data(), sizeof id);
        return id;
    }

    static const Cell* images(MappingCode code)
    {
        return reinterpret_cast<const Cell*>(code.data() + sizeof(KernelId));
    }

    static std::size_t rank(MappingCode code)
    {
        std::size_t count = (code.size() - sizeof(KernelId)) / sizeof(Cell);
        while (images(code)[count - 1] == kFiller)
            --count;
        return count;
    }

    static Cell* imagesIn(std::byte* space) { return reinterpret_cast<Cell*>(space + sizeof(KernelId)); }
    static std::size_t sizeFor(std::size_t rank)
    {
        return inCodeWords(sizeof(KernelId) + rank * sizeof(Cell));
    }

    /// Completes a code whose images are written.
    static MappingCode finish(std::byte* space, KernelId id, std::size_t rank)
    {
        std::memcpy(space, &id, sizeof id);
        const std::size_t last = (sizeFor(rank) - sizeof(KernelId)) / sizeof(Cell) - 1;
        // A fixed number of stores and no branch; the last image is put back in case it was covered.
        Cell* cells = imagesIn(space);
        const Cell lastImage = cells[rank - 1];
        for (std::size_t i = 0; i + 1 < kCodeWord / sizeof(Cell); ++i)
            cells[std::min(rank + i, last)] = kFiller;
        cells[rank - 1] = lastImage;
        return {space, sizeFor(rank)};
    }
};

template <class Cell>
class FactoredMultiplier final : public Multiplier {
public:
    FactoredMultiplier(const std::vector<Cell>& columns, std::size_t states, KernelSet<Cell>& kernels)
        : m_columns(columns), m_kernels(kernels), m_stamps(states), m_merge(kKernelCells + states),
          m_blocks(KernelSet<Cell>::oneBlock(states)), m_oneBlock(kernels.intern(m_blocks))
    {
    }

    void multiply(MappingCode source, IndexRange classes, std::byte* space, MappingCode* products) override
    {
        const KernelId kernel = Code::kernel(source);
        const std::size_t rank = Code::rank(source);
        for (std::size_t symbol = classes.begin; symbol < classes.end; ++symbol) {
            const std::size_t left = moveImages({Code::images(source), rank}, symbol, Code::imagesIn(space));
            const KernelId next = left == rank ? kernel : left == 1 ? m_oneBlock : merged(kernel, rank);
            *products = Code::finish(space, next, left);
            space += products++->size();
        }
    }

private:
    using Code = FactoredCode<Cell>;
    enum class MergeId : std::uint32_t {};
    static constexpr std::size_t kKernelCells = sizeof(KernelId) / sizeof(Cell);
    static constexpr std::size_t kMostMergeBytes = 8 * kMiB;

    /// Writes the distinct successors of the images and counts them. Notes each block's new block in m_merge.
    std::size_t moveImages(std::span<const Cell> images, std::size_t symbol, Cell* successors)
    {
        const Cell* column = m_columns.data() + symbol * m_stamps.size();
        std::uint64_t* stamps = m_stamps.data();
        Cell* newBlock = m_merge.data() + kKernelCells;
        const std::uint64_t first = m_nextStamp;
        std::uint64_t next = first;
        for (const Cell image : images) {
            const Cell to = column[image];
            const bool isNew = stamps[to] < first;
            const std::uint64_t stamp = isNew ? next : stamps[to];
            stamps[to] = stamp;
            *newBlock++ = static_cast<Cell>(stamp - first);
            successors[next - first] = to;
            next += isNew ? 1 : 0;
        }
        m_nextStamp = first + images.size();
        return next - first;
    }

    /// The kernel with its blocks joined as m_merge says. That costs a pass over the states, so it is kept.
    KernelId merged(KernelId kernel, std::size_t rank)
    {
        if (m_merges.bytes() > kMostMergeBytes) {
            m_merges = {};
            m_outcomes.clear();
        }
        std::memcpy(m_merge.data(), &kernel, sizeof kernel);
        const auto [merge, isNew] = m_merges.intern({m_merge.data(), kKernelCells + rank});
        if (isNew) {
            const Cell* newBlock = m_merge.data() + kKernelCells;
            std::ranges::transform(m_kernels[kernel], m_blocks.begin(),
                                   [&](Cell block) { return newBlock[block]; });
            m_outcomes.add(m_kernels.intern(m_blocks));
        }
        return m_outcomes[merge];
    }

    const std::vector<Cell>& m_columns;
    KernelSet<Cell>& m_kernels;
    /// A state that the current product has reached holds that product's first stamp plus its block.
    std::vector<std::uint64_t> m_stamps;
    std::uint64_t m_nextStamp = 1;
    /// A kernel's id, then the new block of each of its blocks.
    std::vector<Cell> m_merge;
    Interner<MergeId, Cell> m_merges;
    IdVector<MergeId, KernelId> m_outcomes;
    typename KernelSet<Cell>::Blocks m_blocks;
    /// The kernel of constant mappings.
    KernelId m_oneBlock;
};

template <class Cell>
class FactoredCoding final : public Coding {
public:
    explicit FactoredCoding(const Dfa& dfa) : m_states(dfa.size()), m_columns(columnsOf<Cell>(dfa, m_states))
    {
        auto blocks = KernelSet<Cell>::oneBlock(m_states);
        std::iota(blocks.data(), blocks.data() + m_states, Cell{0});
        m_kernels.intern(blocks);
    }

    [[nodiscard]] std::size_t fixedSize() const override { return 0; }
    [[nodiscard]] std::size_t sharedBytes() const override { return m_kernels.bytes(); }

    [[nodiscard]] std::optional<std::vector<std::byte>> encode(const Mapping& mapping) const override
    {
        std::vector<std::byte> code(Code::sizeFor(m_states));
        auto blocks = KernelSet<Cell>::oneBlock(m_states);
        IdVector<StateId, Cell> blockWithImage(m_states, Code::kFiller);
        Cell rank = 0;
        for (const StateId from : mapping.ids()) {
            Cell& block = blockWithImage[mapping[from]];
            if (block == Code::kFiller) {
                block = rank++;
                Code::imagesIn(code.data())[block] = static_cast<Cell>(mapping[from]);
            }
            blocks[raw(from)] = block;
        }
        const auto kernel = m_kernels.find(blocks);
        if (!kernel)
            return std::nullopt;
        code.resize(Code::finish(code.data(), *kernel, rank).size());
        return code;
    }

    [[nodiscard]] Mapping decode(MappingCode code) const override
    {
        const std::span<const Cell> blocks = m_kernels[Code::kernel(code)];
        Mapping mapping(m_states);
        for (const StateId from : mapping.ids())
            mapping[from] = StateId{Code::images(code)[blocks[raw(from)]]};
        return mapping;
    }

    [[nodiscard]] StateId image(MappingCode code, StateId from) const override
    {
        return StateId{Code::images(code)[m_kernels[Code::kernel(code)][raw(from)]]};
    }

    [[nodiscard]] std::unique_ptr<Multiplier> multiplier() override
    {
        return std::make_unique<FactoredMultiplier<Cell>>(m_columns, m_states, m_kernels);
    }

private:
    using Code = FactoredCode<Cell>;

    std::size_t m_states;
    std::vector<Cell> m_columns;
    KernelSet<Cell> m_kernels;
};

} // namespace

std::unique_ptr<Coding> factoredCoding(const Dfa& dfa)
{
    if (dfa.size() <= FactoredCode<std::uint16_t>::kFiller)
        return std::make_unique<FactoredCoding<std::uint16_t>>(dfa);
    return std::make_unique<FactoredCoding<std::uint32_t>>(dfa);
}

} // namespace automata
