#pragma once

#include "core/csdfa/run_table.h"

#include <algorithm>

namespace automata {

/// Stands for whichever segments a pattern can begin with.
inline constexpr SegmentId kOpeningSegment{0xFFFF'FFFF};

/// The compressed and segmented DFA: all that a search reads, and nothing else. Unchanged once built.
class Csdfa {
public:
    /// `failureless` must be complete. Throws Halted.
    Csdfa(const Segmentation& segmentation, const FailurelessDfa& failureless, const Control& control = {});

    [[nodiscard]] const RunTable& table() const { return m_table; }
    [[nodiscard]] StateId rootAfter(std::uint8_t byte) const { return StateId{m_rootAfter[byte]}; }
    [[nodiscard]] const IdVector<StepId, SegmentStep>& steps() const { return m_steps; }
    /// The steps of this segment that a pattern can begin with.
    [[nodiscard]] std::span<const StepId> openings(SegmentId segment) const { return m_openings[segment]; }
    /// The segments that end in a state, ascending.
    [[nodiscard]] std::span<const Accept> accepts(StateId state) const
    {
        return m_accepts[m_notes[state].accepts];
    }
    /// Whether a search that waits for the segment has any reason to be in the state.
    [[nodiscard]] bool isUnderWay(StateId state, SegmentId segment) const
    {
        const std::span<const SegmentId> segments = m_underWay[m_notes[state].underWay];
        return std::binary_search(segments.begin(), segments.end(), segment);
    }

    [[nodiscard]] std::size_t bytes() const;

private:
    enum class ListId : std::uint32_t {};
    /// States share equal lists.
    struct Notes {
        ListId accepts{};
        ListId underWay{};
    };

    RunTable m_table;
    std::array<std::uint8_t, 256> m_rootAfter;
    IdVector<StepId, SegmentStep> m_steps;
    Rows<SegmentId, StepId> m_openings;
    IdVector<StateId, Notes> m_notes;
    Rows<ListId, Accept> m_accepts;
    Rows<ListId, SegmentId> m_underWay;
};

/// Segments, determinises and compresses; `depth` is as for segmentPatterns(). Throws Halted.
[[nodiscard]] Csdfa buildCsdfa(const Language& language, std::optional<std::size_t> depth,
                               Anchoring anchoring, const Control& control = {});

} // namespace automata
