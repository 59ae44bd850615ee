// Sin'ya, Matsuzaki and Sassa, Algorithm 5: parallel computation of an SFA that was built from a DFA.

#include "core/match/engines/dfa_walker.h"
#include "core/match/engines/mapping_summary.h"
#include "core/papers/plain_engines.h"
#include "core/support/wording.h"

namespace automata {
namespace {

class PlainSfaWalker final : public DfaWalker {
public:
    PlainSfaWalker(const Sfa& sfa, const ByteTable& steps) : DfaWalker(sfa.dfa(), steps), m_sfa(sfa) {}

    /// Lines 2 to 5. Lines 7 to 9 are the reduction, which composes the mappings or applies them in turn.
    [[nodiscard]] SummaryPtr summarize(const Chunk& chunk, const Config&) override
    {
        MappingId f = kIdentity;
        chunk.forEachByte([&](std::uint8_t byte) { f = m_sfa.next(f, classOf(byte)); });
        // The paper only decides membership. To count, the DFA reads the chunk again from its true entry.
        const Offset uncounted = table().mostCounted() > 0 ? chunk.end - chunk.begin : 0;
        return std::make_shared<MappingSummary>(dfa(), &m_sfa, m_sfa.mapping(f), uncounted);
    }

private:
    const Sfa& m_sfa;
};

} // namespace

Plan planPlainSfa(const Task& task)
{
    const auto sfa = task.sfa(task.dfa());
    const auto table = std::make_shared<const ByteTable>(sfa->dfa());
    return {makeMethod({kStart},
                       {.guesses = false,
                        .blockSize = 256 * kKiB,
                        .bytes = sfa->bytes() + table->bytes(),
                        .summaryBytes = MappingSummary::bytesFor(sfa->dfa())},
                       [sfa, table] { return std::make_unique<PlainSfaWalker>(*sfa, *table); }),
            "sfa",
            {describe(*sfa),
             translated("As in Sin'ya et al.'s Algorithm 5, each chunk runs through the SFA to its end, one "
                        "lookup a byte. Where matches are counted, the DFA then reads it again.")}};
}

} // namespace automata
