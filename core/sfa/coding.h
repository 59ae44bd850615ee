#pragma once

#include "core/sfa/code.h"
#include "core/sfa/sfa.h"
#include "core/support/isa.h"

namespace automata {

/// Consecutive numbers, the end excluded.
struct IndexRange {
    std::size_t begin = 0;
    std::size_t end = 0;

    [[nodiscard]] std::size_t size() const { return end - begin; }
    /// The stretch between two of `parts` equal steps.
    [[nodiscard]] IndexRange part(std::size_t from, std::size_t to, std::size_t parts) const
    {
        return {begin + size() * from / parts, begin + size() * to / parts};
    }
};

/// One thread's means to follow a mapping by a class.
class Multiplier {
public:
    virtual ~Multiplier() = default;

    /// Writes the code of the successor on each of the classes to `space`, and where it is to `products`. No
    /// successor's code is longer than its source's, and `space` has that much room for each.
    virtual void multiply(MappingCode source, IndexRange classes, std::byte* space,
                          MappingCode* products) = 0;
};

/// A way to store the mappings of one DFA. Only multipliers change it, and they may do so at the same time.
class Coding {
public:
    virtual ~Coding() = default;

    /// The bytes of every code, or 0 if they vary.
    [[nodiscard]] virtual std::size_t fixedSize() const = 0;
    /// The memory of what codes refer to.
    [[nodiscard]] virtual std::size_t sharedBytes() const { return 0; }
    /// Gives nothing only for a mapping that is neither the identity nor a product so far.
    [[nodiscard]] virtual std::optional<std::vector<std::byte>> encode(const Mapping& mapping) const = 0;
    [[nodiscard]] virtual Mapping decode(MappingCode code) const = 0;
    [[nodiscard]] virtual StateId image(MappingCode code, StateId from) const = 0;
    [[nodiscard]] virtual std::unique_ptr<Multiplier> multiplier() = 0;
};

/// How the successors of a dense mapping are worked out.
enum class DenseProduct {
    ByClass,    ///< one after another, each striding through the DFA's table
    Transposed, ///< all at once: each image's row of the DFA's table becomes a column of the successors
    Shuffled,   ///< by one byte shuffle each; needs AVX2 and at most kMostShuffledStates
};
inline constexpr std::size_t kMostShuffledStates = 16;

// The DFA must outlive its coding.

/// The image of every state, in the narrowest integer that holds it.
[[nodiscard]] std::unique_ptr<Coding> denseCoding(const Dfa& dfa, DenseProduct product);

/// A mapping as its kernel, the partition of the states by their image, and one image for each block. Kernels
/// are stored once and are few, and so are the blocks of most mappings: a product costs the number of blocks,
/// not of states.
[[nodiscard]] std::unique_ptr<Coding> factoredCoding(const Dfa& dfa);

/// The DFA's successor of a state on a class, at class * stride + state.
template <class Cell>
[[nodiscard]] std::vector<Cell> columnsOf(const Dfa& dfa, std::size_t stride)
{
    std::vector<Cell> columns(dfa.alphabet->size() * stride);
    for (const StateId state : dfa.states())
        for (const ClassId symbol : dfa.alphabet->classes())
            columns[raw(symbol) * stride + raw(state)] = static_cast<Cell>(raw(dfa.next(state, symbol)));
    return columns;
}

} // namespace automata
