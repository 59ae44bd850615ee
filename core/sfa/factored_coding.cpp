#include "core/sfa/coding.h"
#include "core/sfa/kernels.h"
#include "core/sfa/merge_cache.h"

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

/// The kernels of a DFA. Most have few enough blocks for a byte a state, and are kept and numbered apart.
template <class Cell>
struct KernelsByWidth {
    explicit KernelsByWidth(std::size_t states)
        : narrow(inCodeWords(states)), wide(inCodeWords(states * sizeof(Cell)))
    {
    }

    KernelSet narrow;
    KernelSet wide;
};

/// Calls `use` with the half of `kernels` for this rank, and a value of the type of its cells.
template <class Cell, class Halves, class Use>
auto withKernelsOfRank(std::size_t rank, Halves& kernels, const Use& use)
{
    return rank <= 0x100 ? use(kernels.narrow, std::uint8_t{}) : use(kernels.wide, Cell{});
}

template <class Cell>
class FactoredMultiplier final : public Multiplier {
public:
    FactoredMultiplier(const std::vector<Cell>& columns, std::size_t states, KernelsByWidth<Cell>& kernels)
        : m_columns(columns), m_kernels{KernelSet::Access(kernels.narrow), KernelSet::Access(kernels.wide)},
          m_stamps(states), m_merge(Code::sizeFor(states))
    {
        std::fill_n(m_kernels.narrow.template draft<std::uint8_t>(), states, 0);
        m_oneBlock = m_kernels.narrow.intern();
    }

    void multiply(MappingCode source, IndexRange classes, std::byte* space, MappingCode* products) override
    {
        for (std::size_t symbol = classes.begin; symbol < classes.end; ++symbol) {
            *products = source.size() == kCodeWord ? wordProduct(source, symbol, space)
                                                   : longProduct(source, symbol, space);
            space += products++->size();
        }
    }

private:
    using Code = FactoredCode<Cell>;

    /// A word holds one image or two, which stay apart or meet.
    MappingCode wordProduct(MappingCode source, std::size_t symbol, std::byte* space) const
    {
        const Cell* column = m_columns.data() + symbol * m_stamps.size();
        const Cell* images = Code::images(source);
        Cell* successors = Code::imagesIn(space);
        KernelId kernel = m_oneBlock;
        successors[0] = column[images[0]];
        if constexpr (sizeof(KernelId) + sizeof(Cell) < kCodeWord) {
            const Cell other = column[images[images[1] == Code::kFiller ? 0 : 1]];
            const bool stayApart = other != successors[0];
            successors[1] = stayApart ? other : Code::kFiller;
            kernel = stayApart ? Code::kernel(source) : kernel;
        }
        std::memcpy(space, &kernel, sizeof kernel);
        return {space, kCodeWord};
    }

    MappingCode longProduct(MappingCode source, std::size_t symbol, std::byte* space)
    {
        const KernelId kernel = Code::kernel(source);
        const std::size_t rank = Code::rank(source);
        const std::size_t left = moveImages({Code::images(source), rank}, symbol, Code::imagesIn(space));
        const KernelId next = left == rank ? kernel : left == 1 ? m_oneBlock : merged(kernel, rank, left);
        return Code::finish(space, next, left);
    }

    /// Writes the distinct successors of the images and counts them. Notes each block's new block in m_merge.
    std::size_t moveImages(std::span<const Cell> images, std::size_t symbol, Cell* successors)
    {
        const Cell* column = m_columns.data() + symbol * m_stamps.size();
        std::uint64_t* stamps = m_stamps.data();
        Cell* newBlock = Code::imagesIn(m_merge.data());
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
    KernelId merged(KernelId kernel, std::size_t rank, std::size_t left)
    {
        const MappingCode merge = Code::finish(m_merge.data(), kernel, rank);
        return m_merges.outcomeOf(merge, [&] {
            return withKernelsOfRank<Cell>(rank, m_kernels, [&]<class Block>(KernelSet::Access& set, Block) {
                return joinBlocks(reinterpret_cast<const Block*>(set[kernel]), left);
            });
        });
    }

    template <class From>
    KernelId joinBlocks(const From* blocks, std::size_t left)
    {
        const Cell* newBlock = Code::imagesIn(m_merge.data());
        return withKernelsOfRank<Cell>(left, m_kernels, [&]<class To>(KernelSet::Access& set, To) {
            std::transform(blocks, blocks + m_stamps.size(), set.draft<To>(),
                           [newBlock](From block) { return static_cast<To>(newBlock[block]); });
            return set.intern();
        });
    }

    const std::vector<Cell>& m_columns;
    struct {
        KernelSet::Access narrow;
        KernelSet::Access wide;
    } m_kernels;
    /// A state that the current product has reached holds that product's first stamp plus its block.
    std::vector<std::uint64_t> m_stamps;
    std::uint64_t m_nextStamp = 1;
    /// Laid out as a code: a kernel's id, then the new block of each of its blocks.
    std::vector<std::byte> m_merge;
    MergeCache m_merges;
    /// The kernel of constant mappings.
    KernelId m_oneBlock{};
};

template <class Cell>
class FactoredCoding final : public Coding {
public:
    explicit FactoredCoding(const Dfa& dfa)
        : m_kernels(dfa.size()), m_states(dfa.size()), m_columns(columnsOf<Cell>(dfa, m_states))
    {
        withKernelsOfRank<Cell>(m_states, m_kernels, [&]<class Block>(KernelSet& set, Block) {
            KernelSet::Access kernels(set);
            std::iota(kernels.draft<Block>(), kernels.draft<Block>() + m_states, Block{0});
            kernels.intern();
        });
    }

    [[nodiscard]] std::size_t fixedSize() const override { return 0; }
    [[nodiscard]] std::size_t sharedBytes() const override
    {
        return m_kernels.narrow.bytes() + m_kernels.wide.bytes();
    }

    [[nodiscard]] std::optional<std::vector<std::byte>> encode(const Mapping& mapping) const override
    {
        std::vector<std::byte> code(Code::sizeFor(m_states));
        std::vector<Cell> blocks(m_states);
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
        const auto kernel =
            withKernelsOfRank<Cell>(rank, m_kernels, [&]<class Block>(const KernelSet& set, Block) {
                std::vector<Block> cells(inCodeWords(m_states * sizeof(Block)) / sizeof(Block));
                std::ranges::transform(blocks, cells.begin(),
                                       [](Cell block) { return static_cast<Block>(block); });
                return set.find(std::as_bytes(std::span(cells)));
            });
        if (!kernel)
            return std::nullopt;
        code.resize(Code::finish(code.data(), *kernel, rank).size());
        return code;
    }

    [[nodiscard]] Mapping decode(MappingCode code) const override
    {
        Mapping mapping(m_states);
        withBlocksOf(code, [&](const auto* blocks) {
            for (const StateId from : mapping.ids())
                mapping[from] = StateId{Code::images(code)[blocks[raw(from)]]};
        });
        return mapping;
    }

    [[nodiscard]] StateId image(MappingCode code, StateId from) const override
    {
        return withBlocksOf(
            code, [&](const auto* blocks) { return StateId{Code::images(code)[blocks[raw(from)]]}; });
    }

    [[nodiscard]] std::unique_ptr<Multiplier> multiplier() override
    {
        return std::make_unique<FactoredMultiplier<Cell>>(m_columns, m_states, m_kernels);
    }

private:
    using Code = FactoredCode<Cell>;

    template <class Use>
    auto withBlocksOf(MappingCode code, const Use& use) const
    {
        return withKernelsOfRank<Cell>(
            Code::rank(code), m_kernels, [&]<class Block>(const KernelSet& set, Block) {
                return use(reinterpret_cast<const Block*>(set[Code::kernel(code)]));
            });
    }

    KernelsByWidth<Cell> m_kernels;
    std::size_t m_states;
    std::vector<Cell> m_columns;
};

} // namespace

std::unique_ptr<Coding> factoredCoding(const Dfa& dfa)
{
    if (dfa.size() <= FactoredCode<std::uint16_t>::kFiller)
        return std::make_unique<FactoredCoding<std::uint16_t>>(dfa);
    return std::make_unique<FactoredCoding<std::uint32_t>>(dfa);
}

} // namespace automata
