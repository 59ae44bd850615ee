#pragma once

#include "core/match/scan/summary.h"
#include "core/sfa/sfa.h"

namespace automata {

/// A chunk as a state of the SFA.
class MappingSummary final : public Summary {
public:
    /// The rest of a chunk after its mapping collapsed.
    struct Tail {
        StateId exit;
        std::uint64_t count;
    };

    /// `head` is the mapping of the chunk up to the tail, whose matches are not counted. `sfa`, if there is
    /// one, gives the mapping its name; it and the DFA must outlive the summary.
    MappingSummary(const Dfa& dfa, const Sfa* sfa, Mapping head, Offset uncounted = 0,
                   std::optional<Tail> tail = {})
        : m_dfa(dfa), m_sfa(sfa), m_head(std::move(head)), m_uncounted(uncounted), m_tail(tail)
    {
    }

    /// For Method::Traits::summaryBytes.
    [[nodiscard]] static std::size_t bytesFor(const Dfa& dfa) { return 2 * dfa.size() * sizeof(StateId); }

    [[nodiscard]] std::optional<Passage> pass(const Config& entry) const override;
    [[nodiscard]] SummaryPtr then(const Summary& next) const override;
    [[nodiscard]] Picture picture() const override;

private:
    [[nodiscard]] bool reachesTail(StateId entry) const { return m_tail && m_head[entry] != m_dfa.dead; }
    [[nodiscard]] StateId image(StateId entry) const
    {
        return reachesTail(entry) ? m_tail->exit : m_head[entry];
    }

    const Dfa& m_dfa;
    const Sfa* m_sfa;
    Mapping m_head;
    Offset m_uncounted;
    std::optional<Tail> m_tail;
};

} // namespace automata
