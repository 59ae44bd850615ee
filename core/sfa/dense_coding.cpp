#include "core/sfa/coding.h"

#include <algorithm>

#if defined(__x86_64__)
#include <tmmintrin.h>
#endif

namespace automata {
namespace {

template <class Cell>
class DenseMultiplier final : public Multiplier {
public:
    DenseMultiplier(const Dfa& dfa, DenseProduct product)
        : m_table(dfa.table.data()), m_classes(dfa.alphabet->size()), m_product(product)
    {
    }

    void multiply(MappingCode source, IndexRange classes, std::byte* space, MappingCode* products) override
    {
        const auto* images = reinterpret_cast<const Cell*>(source.data());
        const std::size_t cells = source.size() / sizeof(Cell);
        const std::size_t count = classes.size();
        const std::size_t width = m_classes;
        const StateId* table = m_table + classes.begin;
        auto* successors = reinterpret_cast<Cell*>(space);
        if (m_product == DenseProduct::ByClass) {
            for (std::size_t symbol = 0; symbol < count; ++symbol)
                for (std::size_t from = 0; from < cells; ++from)
                    successors[symbol * cells + from] =
                        static_cast<Cell>(table[images[from] * width + symbol]);
        } else {
            for (std::size_t from = 0; from < cells; ++from) {
                const StateId* row = table + images[from] * width;
                for (std::size_t symbol = 0; symbol < count; ++symbol)
                    successors[symbol * cells + from] = static_cast<Cell>(row[symbol]);
            }
        }
        for (std::size_t symbol = 0; symbol < count; ++symbol)
            products[symbol] = {space + symbol * source.size(), source.size()};
    }

private:
    const StateId* m_table;
    std::size_t m_classes;
    DenseProduct m_product;
};

#if defined(__x86_64__)

class ShuffleMultiplier final : public Multiplier {
public:
    explicit ShuffleMultiplier(const Dfa& dfa) : m_columns(columnsOf<std::uint8_t>(dfa, kMostShuffledStates))
    {
    }

    AUTOMATA_AVX2 void multiply(MappingCode source, IndexRange classes, std::byte* space,
                                MappingCode* products) override
    {
        const bool oneWord = source.size() == kCodeWord;
        const auto* from = reinterpret_cast<const __m128i*>(source.data());
        const auto* columns = reinterpret_cast<const __m128i*>(m_columns.data());
        const __m128i images = oneWord ? _mm_loadl_epi64(from) : _mm_loadu_si128(from);
        for (std::size_t symbol = classes.begin; symbol < classes.end; ++symbol, space += source.size()) {
            const __m128i successor = _mm_shuffle_epi8(_mm_loadu_si128(columns + symbol), images);
            if (oneWord)
                _mm_storel_epi64(reinterpret_cast<__m128i*>(space), successor);
            else
                _mm_storeu_si128(reinterpret_cast<__m128i*>(space), successor);
            *products++ = {space, source.size()};
        }
    }

private:
    std::vector<std::uint8_t> m_columns;
};

#endif

/// The cells that fill the last word repeat the image of state 0, so products need not tell them apart.
template <class Cell>
class DenseCoding final : public Coding {
public:
    DenseCoding(const Dfa& dfa, DenseProduct product) : m_dfa(dfa), m_product(product) {}

    [[nodiscard]] std::size_t fixedSize() const override { return inCodeWords(m_dfa.size() * sizeof(Cell)); }

    [[nodiscard]] std::optional<std::vector<std::byte>> encode(const Mapping& mapping) const override
    {
        std::vector<std::byte> code(fixedSize());
        auto* cells = reinterpret_cast<Cell*>(code.data());
        std::fill_n(cells, code.size() / sizeof(Cell), static_cast<Cell>(mapping[kStart]));
        std::ranges::transform(mapping, cells, [](StateId to) { return static_cast<Cell>(to); });
        return code;
    }

    [[nodiscard]] Mapping decode(MappingCode code) const override
    {
        Mapping mapping(m_dfa.size());
        for (const StateId from : m_dfa.states())
            mapping[from] = image(code, from);
        return mapping;
    }

    [[nodiscard]] StateId image(MappingCode code, StateId from) const override
    {
        return StateId{reinterpret_cast<const Cell*>(code.data())[raw(from)]};
    }

    [[nodiscard]] std::unique_ptr<Multiplier> multiplier() override
    {
#if defined(__x86_64__)
        if (m_product == DenseProduct::Shuffled)
            return std::make_unique<ShuffleMultiplier>(m_dfa);
#endif
        return std::make_unique<DenseMultiplier<Cell>>(m_dfa, m_product);
    }

private:
    const Dfa& m_dfa;
    DenseProduct m_product;
};

} // namespace

std::unique_ptr<Coding> denseCoding(const Dfa& dfa, DenseProduct product)
{
    if (dfa.size() <= 0x100)
        return std::make_unique<DenseCoding<std::uint8_t>>(dfa, product);
    if (dfa.size() <= 0x1'0000)
        return std::make_unique<DenseCoding<std::uint16_t>>(dfa, product);
    return std::make_unique<DenseCoding<std::uint32_t>>(dfa, product);
}

} // namespace automata
