#pragma once

#include "core/match/engines/dfa_walker.h"
#include "core/match/kernels/stride_table.h"

namespace automata {

/// A DFA with the tables for walking it in lanes. As a method by itself, it guesses where each chunk and each
/// lane is entered.
class LaneMethod : public Method {
public:
    /// `maxEntries` bounds the stride table.
    LaneMethod(std::shared_ptr<const Dfa> dfa, std::size_t maxEntries, Isa isa);

    [[nodiscard]] Config start() const override { return {kStart}; }
    [[nodiscard]] std::unique_ptr<Walker> walker() const override;
    [[nodiscard]] Traits traits() const override;

    [[nodiscard]] const std::shared_ptr<const Dfa>& dfa() const { return m_dfa; }
    [[nodiscard]] const ByteTable& table() const { return m_table; }
    /// Nothing for a DFA too large for lanes.
    [[nodiscard]] const std::optional<StrideTable>& strides() const { return m_strides; }
    /// A sentence on the kernel.
    [[nodiscard]] std::string kernelReason() const;

private:
    std::shared_ptr<const Dfa> m_dfa;
    ByteTable m_table;
    std::optional<StrideTable> m_strides;
    Isa m_isa;
};

/// Cuts each block into lanes and walks them at once. Each lane but the first starts from a predicted state,
/// which is checked against the exit of the lane before; a wrong one is corrected, so it only costs time.
class LaneWalker : public DfaWalker {
public:
    explicit LaneWalker(const LaneMethod& method)
        : DfaWalker(*method.dfa(), method.table()), m_strides(method.strides())
    {
    }

    std::uint64_t advance(Config& config, Bytes bytes) override;
    void list(Config& config, Bytes bytes, Offset at, std::vector<Hit>& hits) override;

protected:
    /// The length of each lane for a block; 0 if it is too short for lanes.
    [[nodiscard]] static std::size_t laneLengthFor(std::size_t blockSize);
    /// The state at the start of each lane of `bytes`, given that of the first. The default runs from `first`
    /// over the bytes just before the lane.
    [[nodiscard]] virtual LaneStates predict(StateId first, Bytes bytes, std::size_t laneLength);

private:
    const std::optional<StrideTable>& m_strides;
    StrideTable::LaneCountings m_countings;
};

} // namespace automata
